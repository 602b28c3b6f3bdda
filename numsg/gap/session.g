# The GAP half of numsg.gap.Session: one request a line comes in, one reply a line goes out.
# A reply is the marker, then "ok", the nanoseconds and the value, or else "error".

BreakOnError := false;
SetPrintFormattingStatus("*stdout*", false);
SetPrintFormattingStatus("*errout*", false);
NUMSG_SESSION := rec(kept := []);

NUMSG_SESSION.Quote := function(string)
    local text, code;
    text := "\"";
    for code in List(string, IntChar) do
        if code < 32 or code > 126 or CharInt(code) in "\"\\" then
            Append(text, "\\0x");
            Append(text, HexStringInt(256 + code){[2, 3]});
        else
            Add(text, CharInt(code));
        fi;
    od;
    Add(text, '"');
    return text;
end;

NUMSG_SESSION.Keep := function(value)
    Add(NUMSG_SESSION.kept, value);
    return Concatenation("Kept(", String(Length(NUMSG_SESSION.kept)), ")");
end;

NUMSG_SESSION.Text := function(value, depth)
    local Inner, Call, least;
    if IsRat(value) or IsIdenticalObj(value, true) or IsIdenticalObj(value, false)
            or IsIdenticalObj(value, fail) then
        return String(value);
    elif depth > 50 then
        Error("the result contains itself or is nested too deeply; pass keep=True");
    fi;
    Inner := part -> NUMSG_SESSION.Text(part, depth + 1);
    Call := {name, parts} -> Concatenation(name, "(", JoinStringsWithSeparator(parts), ")");
    if IsNumericalSemigroup(value) then
        if HasSmallElements(value) and Length(SmallElements(value)) = 2 then
            # numericalsgps 1.4.0 stores wrong generators for a half-line made from an interval.
            least := SmallElements(value)[2];
            return Call("NumericalSemigroup", List([least .. 2 * least - 1], String));
        elif HasMinimalGenerators(value) or not HasGenerators(value) then
            return Call("NumericalSemigroup", List(MinimalGenerators(value), String));
        fi;
        return Call("Minimal", List(Generators(value), String));
    elif IsIdealOfNumericalSemigroup(value) then
        return Call("IdealOfNumericalSemigroup",
            List([Generators(value), AmbientNumericalSemigroupOfIdeal(value)], Inner));
    elif IsStringRep(value) or (IsPlistRep(value) and value <> [] and IsString(value)) then
        return NUMSG_SESSION.Quote(value);
    elif IsDenseList(value) and IsInternalRep(value) then
        return Concatenation("[", JoinStringsWithSeparator(List(value, Inner)), "]");
    elif IsRecord(value) then
        return Call("rec", List(Set(RecNames(value)), name ->
            Concatenation("(", NUMSG_SESSION.Quote(name), "):=", Inner(value.(name)))));
    fi;
    return NUMSG_SESSION.Keep(value);
end;

NUMSG_SESSION.Answer := function(line)
    local request, called, place, start, result, elapsed, text;
    request := EvalString(line);
    for place in request.forget do
        NUMSG_SESSION.kept[place] := fail;
    od;
    called := request.called;
    if IsString(called) then
        if not IsBoundGlobal(called) then
            Error("GAP has no function ", called);
        fi;
        called := ValueGlobal(called);
    fi;
    if not IsFunction(called) then
        Error(request.called, " is not a function");
    fi;
    start := NanosecondsSinceEpoch();
    result := CallFuncListWrap(called, request.arguments);
    elapsed := NanosecondsSinceEpoch() - start;
    if Length(result) = 0 then
        text := "fail";
    elif request.keep then
        text := NUMSG_SESSION.Keep(result[1]);
    else
        text := NUMSG_SESSION.Text(result[1], 0);
    fi;
    return Concatenation("ok ", String(elapsed), " ", text);
end;

NUMSG_SESSION.Serve := function(marker)
    local input, output, Reply, line, part, outcome;
    # GAP reads "*stdin*" byte by byte, and a named file in blocks.
    input := InputTextFile("/dev/stdin");
    output := OutputTextFile("*stdout*", true);
    Reply := function(text)
        Print("\c");
        WriteAll(output, Concatenation(marker, text, "\n"));
    end;
    Reply("ok 0 true");
    while true do
        line := "";
        repeat
            part := ReadLine(input);
            if part = fail then
                QUIT_GAP(0);
            fi;
            Append(line, part);
        until line[Length(line)] = '\n';
        outcome := CALL_WITH_CATCH(NUMSG_SESSION.Answer, [line]);
        if outcome[1] then
            Reply(outcome[2]);
        else
            Reply("error");
        fi;
    od;
end;
