##  Denumerant, and the basic invariants of large semigroups, which cross as bare integers.

# numericalsgps 1.4.0 stores wrong generators for a half-line made from an interval.
NUMSG.IsHalfLine := S -> HasSmallElements(S) and Length(SmallElements(S)) = 2;

NUMSG.Generators := function(S)
    if NUMSG.IsHalfLine(S) then
        return [SmallElements(S)[2] .. 2 * SmallElements(S)[2] - 1];
    fi;
    return Generators(S);
end;

NUMSG.Count := function(operation, ns, generators)
    local reply;
    if not IsDenseList(ns) or not ForAll(ns, IsInt) then
        ErrorNoReturn("Denumerant: <n> must be an integer or a list of integers");
    elif not IsDenseList(generators) or not ForAll(generators, IsInt) then
        ErrorNoReturn("Denumerant: <list> must be a list of positive integers");
    fi;
    reply := NUMSG.Ask(operation, generators, ns);
    if IsBound(reply.refused) then
        ErrorNoReturn(reply.refused);
    fi;
    return reply.values;
end;

InstallMethod(Denumerant, "by numsg", [IsInt, IsNumericalSemigroup],
    {n, S} -> Denumerant([n], S)[1]);
InstallMethod(Denumerant, "by numsg", [IsList, IsNumericalSemigroup],
    {ns, S} -> NUMSG.Count("denumerants", ns, NUMSG.Generators(S)));
InstallMethod(Denumerant, "by numsg", [IsInt, IsList],
    {n, list} -> Denumerant([n], list)[1]);
InstallMethod(Denumerant, "by numsg", [IsList, IsList],
    {ns, list} -> NUMSG.Count("solutions", ns, list));

InstallGlobalFunction(NumsgThreshold, function(size...)
    local old;
    old := NUMSG.threshold;
    if Length(size) = 1 and (IsPosInt(size[1]) or size[1] = infinity) then
        NUMSG.threshold := size[1];
    elif Length(size) > 0 then
        ErrorNoReturn("NumsgThreshold: <size> must be a positive integer or infinity");
    fi;
    return old;
end);

# Returns numsg's answer, or fail if GAP is to compute it. <size> measures the work that GAP would
# do. What numsg refuses goes back to GAP, so that loading the package takes no answer away.
NUMSG.Try := function(operation, S, arguments, size)
    local reply;
    if NUMSG.IsHalfLine(S) or not NUMSG.IsWorthATrip(size) then
        return fail;
    fi;
    reply := NUMSG.Ask(operation, Generators(S), arguments);
    if IsBound(reply.refused) then
        Info(InfoNumsg, 1, reply.refused, " GAP continues on its own.");
        return fail;
    fi;
    return reply.values;
end;

NUMSG.IsListed := S -> HasSmallElements(S) or HasGaps(S) or HasAperyList(S);

# A size is about GAP's time in microseconds; benchmarks/gap_plugin.py shows where a trip pays.

# GAP finds the minimal generators by listing the sums below the largest generator.
NUMSG.SumsSize := function(S)
    local largest, terms, count;
    if HasMinimalGenerators(S) or not HasGenerators(S) then
        return 0;
    fi;
    largest := Maximum(Generators(S));
    terms := Minimum(QuoInt(largest, Minimum(Generators(S))), 10^6);
    count := Minimum(Number(Generators(S), generator -> 2 * generator <= largest), 100);
    return Minimum(largest, Binomial(terms + count, count));
end;

# GAP finds the genus from the Apery list.
NUMSG.AperySize := function(S)
    if NUMSG.IsListed(S) then
        return 0;
    fi;
    return 1 + QuoInt(Minimum(Generators(S)) * Length(Generators(S)), 20);
end;

NUMSG.FrobeniusSize := function(S)
    if NUMSG.IsListed(S) then
        return 0;
    fi;
    return Maximum(NUMSG.SumsSize(S), NUMSG.AperySize(S));
end;

# GAP compares the gaps with the elements; both number at least about the multiplicity.
NUMSG.GapsSize := S -> Minimum(Generators(S)) * RootInt(Maximum(Generators(S)));

# Above every method of numericalsgps, and below the getter of a stored value.
NUMSG.rank := 1000;

NUMSG.Redirect := function(attribute, operation, Size, Result)
    InstallMethod(attribute, "by numsg", [IsNumericalSemigroup and HasGenerators], NUMSG.rank,
    function(S)
        local values;
        values := NUMSG.Try(operation, S, [], Size(S));
        if values = fail then
            TryNextMethod();
        fi;
        return Result(values);
    end);
end;

# Conductor and Type follow, since numericalsgps derives them from these.
NUMSG.Redirect(FrobeniusNumber, "frobenius_number", NUMSG.FrobeniusSize, values -> values[1]);
NUMSG.Redirect(Genus, "genus", NUMSG.AperySize, values -> values[1]);
NUMSG.Redirect(PseudoFrobenius, "pseudo_frobenius_numbers", NUMSG.GapsSize, Set);
NUMSG.Redirect(MinimalGenerators, "minimal_generators", NUMSG.SumsSize, Set);

# The method behind `in`. Without a list or an inequality, GAP fills a table of n entries.
InstallMethod(BelongsToNumericalSemigroup, "by numsg",
    [IsInt, IsNumericalSemigroup and HasGenerators], NUMSG.rank,
function(n, S)
    local least, values;
    if n < NUMSG.threshold or HasSmallElements(S) or HasModularConditionNS(S)
            or HasProportionallyModularConditionNS(S) then
        TryNextMethod();
    elif HasAperyList(S) then
        return n >= AperyList(S)[n mod Length(AperyList(S)) + 1];
    fi;
    least := Minimum(Generators(S));
    if n < 2 * least or n > (least - 1) * (Maximum(Generators(S)) - 1) then
        TryNextMethod();
    fi;
    values := NUMSG.Try("contains", S, [n], n);
    if values = fail then
        TryNextMethod();
    fi;
    return values[1] = 1;
end);

# GAP counts with a table of n entries, whatever the generators.
InstallMethod(DenumerantFunction, "by numsg", [IsNumericalSemigroup], NUMSG.rank,
S -> function(n)
    local values;
    if IsInt(n) then
        values := NUMSG.Try("denumerants", S, [n], Maximum(n, NUMSG.SumsSize(S)));
        if values <> fail then
            return values[1];
        fi;
    fi;
    return DenumerantOfElementInNumericalSemigroup(n, S);
end);
