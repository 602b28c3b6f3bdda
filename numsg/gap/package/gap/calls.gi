##  Sending any call of numericalsgps to numsg. table.gi says which, and from what size on.

# The forms in which numsg/gap/remote.py writes objects.

# A long list of integers, by their digits in base 32, with a string for each place.
NUMSG.Digits := function(places)
    local numbers, place;
    numbers := 0;
    for place in places do
        numbers := 32 * numbers + (INTLIST_STRING(place, 1) - IntChar('0'));
    od;
    return numbers;
end;

NUMSG.Listed := elements -> NumericalSemigroupBySmallElementsNC(Set(elements));

NUMSG.Generated := function(generators)
    local S;
    S := NumericalSemigroupByGenerators(generators);
    SetMinimalGenerators(S, Set(generators));
    return S;
end;

# A member of a long family, for which the checks of the constructor would take most of the time.
NUMSG.Member := function(generators)
    local S;
    if Length(generators) <= 2 then
        return NUMSG.Generated(generators);
    elif Length(generators) = generators[1] and Last(generators) < 2 * generators[1] then
        generators := [generators[1] .. Last(generators)];  # as GAP prints a half-line
    fi;
    S := Objectify(NumericalSemigroupsType, rec());
    SetGenerators(S, generators);
    SetMinimalGenerators(S, generators);
    return S;
end;

NUMSG.Ideal := generators -> IdealOfNumericalSemigroup(generators, NUMSG.ambient);

NUMSG.Text := function(value)
    local Listed;
    Listed := list -> Concatenation("[", JoinStringsWithSeparator(List(list, NUMSG.Text)), "]");
    if IsInt(value) then
        return String(value);
    elif IsIdealOfNumericalSemigroup(value) then
        return Concatenation("Ideal(", NUMSG.Text(AmbientNumericalSemigroupOfIdeal(value)), ",",
            Listed(Generators(value)), ")");
    elif not IsNumericalSemigroup(value) then
        return Listed(value);
    elif NUMSG.KnownGenerators(value) <> fail then
        return Concatenation("Generated(", Listed(NUMSG.KnownGenerators(value)), ")");
    fi;
    return Concatenation("Listed(", Listed(SmallElements(value)), ")");
end;

# Returns numsg's answer in a list of one, or fail if GAP is to compute it. After an error GAP goes
# on too, so that bad arguments get the message that they always got.
NUMSG.Call := function(row, arguments)
    local size, reply, value;
    size := Maximum(NUMSG.measures.(row.measure)(arguments), 0);
    if NUMSG.threshold >= NUMSG.tripSize and size < row.least then
        return fail;
    fi;
    size := QuoInt(NUMSG.tripSize * Minimum(size, 10^6 * row.least)^row.power, row.least^row.power);
    if not NUMSG.IsWorthATrip(size) then
        return fail;
    fi;
    Info(InfoNumsg, 2, "numsg: ", row.name);
    reply := NUMSG.Send("call", Concatenation(
        "[\"", row.name, "\",", JoinStringsWithSeparator(List(arguments, NUMSG.Text)), "]"));
    if reply.status = "refused" then
        Info(InfoNumsg, 1, "numsg: ", reply.text, " GAP continues on its own.");
    fi;
    if reply.status <> "ok" then
        return fail;
    fi;
    NUMSG.ambient := NUMSG.Ambient(arguments);
    value := EvalString(reply.text);
    NUMSG.ambient := fail;
    if row.sorted then
        return [Set(value)];
    fi;
    return [value];
end;

# The size that table.gi's rows are measured for.
NUMSG.tripSize := 2000;

NUMSG.filters := rec(S := IsNumericalSemigroup, I := IsIdealOfNumericalSemigroup, n := IsInt,
                     l := IsHomogeneousList);

NUMSG.Filters := form -> List(form, letter -> NUMSG.filters.([letter]));

NUMSG.Install := function(row)
    InstallOtherMethod(ValueGlobal(row.name), "by numsg", NUMSG.Filters(row.form), NUMSG.rank,
    function(arguments...)
        local answer;
        answer := NUMSG.Call(row, arguments);
        if answer = fail then
            TryNextMethod();
        fi;
        return answer[1];
    end);
end;

NUMSG.rows := [];

# <forms> has a letter for each argument: S a semigroup, I an ideal, n an integer and l a list.
# GAP takes about 2 ms where the measure is <least>, and more by that <power> of it. A last
# argument "set" says that GAP returns its list sorted.
NUMSG.Row := function(names, forms, measure, least, power, options...)
    local name, form, row;
    # Other releases of numericalsgps lack some names.
    for name in Filtered(SplitString(names, " "), IsBoundGlobal) do
        for form in SplitString(forms, " ") do
            row := rec(name := name, form := form, measure := measure, least := least,
                       power := power, sorted := "set" in options);
            Add(NUMSG.rows, row);
            if IsOperation(ValueGlobal(name)) then
                NUMSG.Install(row);
            fi;
        od;
    od;
end;

# The functions of numericalsgps that are replaced at present, by name.
NUMSG.originals := rec();

NUMSG.Rebind := function(name, value)
    local protected;
    protected := IsReadOnlyGlobal(name);
    if protected then
        MakeReadWriteGlobal(name);
    fi;
    ASS_GVAR(name, value);
    if protected then
        MakeReadOnlyGlobal(name);
    fi;
end;

NUMSG.Replace := function(name)
    local original, rows, Fits;
    original := ValueGlobal(name);
    rows := Filtered(NUMSG.rows, row -> row.name = name);
    Fits := {row, arguments} -> Length(arguments) = Length(row.form)
        and ForAll([1 .. Length(arguments)], i -> NUMSG.filters.(row.form{[i]})(arguments[i]));
    NUMSG.originals.(name) := original;
    NUMSG.Rebind(name, function(arguments...)
        local row, answer;
        row := First(rows, row -> Fits(row, arguments));
        if row <> fail then
            answer := NUMSG.Call(row, arguments);
            if answer <> fail then
                return answer[1];
            fi;
        fi;
        return CallFuncList(original, arguments);
    end);
end;

InstallGlobalFunction(NumsgRedirectFunctions, function(on...)
    local old, name;
    old := not IsEmpty(RecNames(NUMSG.originals));
    if Length(on) > 1 or (Length(on) = 1 and not on[1] in [true, false]) then
        ErrorNoReturn("NumsgRedirectFunctions: <on> must be true or false");
    elif on = [true] and not old then
        for name in Set(NUMSG.rows, row -> row.name) do
            if not IsOperation(ValueGlobal(name)) then
                NUMSG.Replace(name);
            fi;
        od;
    elif on = [false] then
        for name in RecNames(NUMSG.originals) do
            NUMSG.Rebind(name, NUMSG.originals.(name));
        od;
        NUMSG.originals := rec();
    fi;
    return old;
end);
