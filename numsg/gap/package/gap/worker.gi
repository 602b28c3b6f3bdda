##  The line to the Python worker. numsg/gap/worker.py describes the protocol.

# A stream saved in a workspace means nothing once that is restored.
CallAndInstallPostRestore(function() NUMSG.worker := fail; end);

NUMSG.folder := DirectoriesPackageLibrary("numsg", "");

NUMSG.Stop := function()
    local worker;
    worker := NUMSG.worker;
    NUMSG.worker := fail;
    if worker <> fail and worker.owner = NUMSG.ProcessId() then
        CloseStream(worker.stream);
    fi;
end;

# Copies of GAP made by the IO package's fork must not share a worker.
NUMSG.ProcessId := function()
    if IsBoundGlobal("IO_getpid") then
        return ValueGlobal("IO_getpid")();
    fi;
    return 0;
end;

NUMSG.HasInput := {worker, microseconds} ->
    UNIXSelect([FileDescriptorOfStream(worker.stream)], [], [], 0, microseconds) > 0;

# Returns what arrives up to the end of a line, or up to the end of the worker.
NUMSG.Receive := function(worker)
    local line, part;
    line := "";
    # A call made from a break loop inside this one closes the stream.
    while not IsClosedStream(worker.stream) do
        # GAP notices an interrupt only between statements, so no wait is long.
        if NUMSG.HasInput(worker, 100000) and not IsClosedStream(worker.stream) then
            part := ReadAll(worker.stream, 20000);
            if part = fail then
                break;
            fi;
            Append(line, part);
            if Last(line) = '\n' then
                break;
            fi;
        fi;
    od;
    return line;
end;

NUMSG.Start := function()
    local advice, file, command, stream, greeting, line;
    advice := "; run `numsg gap install` again";
    file := Filename(NUMSG.folder, "command.g");
    if file = fail then
        ErrorNoReturn("numsg: no Python is recorded", advice);
    fi;
    command := ReadAsFunction(file)();
    stream := fail;
    if IsExecutableFile(command[1]) = true then
        stream := InputOutputLocalProcess(DirectoryCurrent(), command[1],
            Concatenation(command{[2 .. Length(command)]}, [NUMSG.protocol]));
    fi;
    if stream = fail then
        ErrorNoReturn("numsg: cannot start ", command[1], advice);
    fi;
    NUMSG.worker := rec(stream := stream, busy := true, owner := NUMSG.ProcessId());
    # Python's own start-up files may print before the worker does.
    greeting := "";
    repeat
        line := NUMSG.Receive(NUMSG.worker);
        Append(greeting, line);
    until line = "" or PositionSublist(greeting, "numsg ready ") <> fail;
    if line = "" then
        NUMSG.Stop();
        ErrorNoReturn("numsg: the worker did not start", advice, "\n", Chomp(greeting));
    fi;
    NUMSG.worker.pid := Int(Last(SplitString(greeting, " ", "\r\n")));
    NUMSG.worker.busy := false;
end;

# Returns what the worker sent after the request. A worker that still owes a reply, as after an
# interrupt, is never used again, so no reply can be taken for that of a later request.
NUMSG.Exchange := function(request)
    local worker, reply;
    worker := NUMSG.worker;
    if worker = fail or worker.busy or worker.owner <> NUMSG.ProcessId()
            or NUMSG.HasInput(worker, 0) then
        NUMSG.Stop();
        NUMSG.Start();
        worker := NUMSG.worker;
    fi;
    worker.busy := true;
    WriteAll(worker.stream, request);
    reply := NUMSG.Receive(worker);
    if IsClosedStream(worker.stream) then
        # The user made another call from the break loop, and then resumed this one.
        return NUMSG.Exchange(request);
    fi;
    worker.busy := reply = "" or Last(reply) <> '\n';
    return reply;
end;

# Returns rec(status := "ok", "refused" or "error", text := <the rest of the reply>).
NUMSG.Send := function(operation, text)
    local label, request, reply, opening, end_;
    NUMSG.requests := NUMSG.requests + 1;
    label := String(NUMSG.requests);
    request := Concatenation(label, " ", operation, " ", text, "\n");
    ConvertToStringRep(request);
    reply := NUMSG.Exchange(request);
    if reply = "" then
        # Without its receipt, the worker had ended before this request.
        reply := NUMSG.Exchange(request);
    fi;
    if reply = "" or Last(reply) <> '\n' then
        ErrorNoReturn("numsg: the worker ended without an answer");
    fi;
    opening := Concatenation(". ", label, " ");
    if not StartsWith(reply, opening) then
        NUMSG.Stop();
        ErrorNoReturn("numsg: the worker sent something other than the answer");
    fi;
    reply[Length(reply)] := ' ';
    end_ := Position(reply, ' ', Length(opening));
    return rec(status := reply{[Length(opening) + 1 .. end_ - 1]},
               text := reply{[end_ + 1 .. Length(reply) - 1]});
end;

# Returns rec(values := <integers>), or rec(refused := <message>) for work past numsg's limits.
NUMSG.Ask := function(operation, generators, arguments)
    local Hexadecimal, reply;
    Hexadecimal := list -> JoinStringsWithSeparator(List(list, HexStringInt), " ");
    Info(InfoNumsg, 2, "numsg: ", operation);
    reply := NUMSG.Send(
        operation, Concatenation(Hexadecimal(generators), ";", Hexadecimal(arguments)));
    if reply.status = "ok" then
        return rec(values := List(SplitString(reply.text, "", " "), IntHexString));
    elif reply.status = "refused" then
        return rec(refused := Concatenation("numsg: ", reply.text));
    fi;
    ErrorNoReturn("numsg: ", reply.text);
end;

# Tells whether work of this size is to go to the worker. Starting the worker costs as much as
# many trips, so that waits until such work has added up to the cost.
NUMSG.IsWorthATrip := function(size)
    if size < NUMSG.threshold then
        return false;
    elif NUMSG.worker = fail then
        NUMSG.forgone := NUMSG.forgone + size;
        return NUMSG.forgone >= NUMSG.tripsInAStart * NUMSG.threshold;
    fi;
    return true;
end;
