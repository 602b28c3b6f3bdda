##  Cheap measures of the input, from which table.gi estimates the time that GAP would take.

NUMSG.measures := rec();

# The semigroup among the arguments, or that of the ideal among them.
NUMSG.Ambient := function(arguments)
    local value;
    for value in arguments do
        if IsNumericalSemigroup(value) then
            return value;
        elif IsIdealOfNumericalSemigroup(value) then
            return AmbientNumericalSemigroupOfIdeal(value);
        fi;
    od;
    return fail;
end;

# The generators that are known without work, in increasing order; or fail.
NUMSG.KnownGenerators := function(S)
    if NUMSG.IsHalfLine(S) then
        return fail;
    elif HasMinimalGenerators(S) then
        return Set(MinimalGenerators(S));
    elif HasGenerators(S) then
        return Set(Generators(S));
    fi;
    return fail;
end;

# The conductor, if it is known. Otherwise the larger of two estimates: by the volume of a simplex
# that holds one sum of each residue, and by the gaps between sums of equally many generators.
NUMSG.measures.conductor := function(arguments)
    local S, generators, least, axes;
    S := NUMSG.Ambient(arguments);
    generators := NUMSG.KnownGenerators(S);
    if HasFrobeniusNumber(S) or HasSmallElements(S) or HasGaps(S) then
        return FrobeniusNumber(S) + 1;
    elif generators = fail or generators[1] = 1 then
        return 0;
    fi;
    least := generators[1];
    axes := Minimum(Length(generators) - 1, 6);
    return Maximum(
        RootInt(Factorial(axes) * Product(generators{[1 .. axes + 1]}), axes) - least * axes,
        QuoInt(least^2, Last(generators) - least));
end;

# The steps for the Apery list, or for the one that an integer among the arguments asks for. With
# three generators GAP is as quick as sending the list would be.
NUMSG.measures.modulus := function(arguments)
    local S, generators;
    S := NUMSG.Ambient(arguments);
    generators := NUMSG.KnownGenerators(S);
    if generators = fail or NUMSG.IsListed(S) then
        return 0;
    fi;
    return First(Concatenation(Filtered(arguments, IsInt), generators), ReturnTrue)
        * Maximum(Length(generators) - 3, 0);
end;

NUMSG.measures.integer := arguments -> Maximum(Filtered(arguments, IsInt));

# About the number of sums up to n of all the generators but the least, which GAP goes through to
# list the factorizations of n.
NUMSG.measures.sums := function(arguments)
    local n, generators, count, axes, generator;
    n := First(arguments, IsInt);
    if NUMSG.Ambient(arguments) = fail then
        generators := First(arguments, IsList);
        if IsEmpty(generators) or not IsDenseList(generators)
                or not ForAll(generators, IsPosInt) then
            return 0;
        fi;
        generators := SortedList(generators);
    else
        generators := NUMSG.KnownGenerators(NUMSG.Ambient(arguments));
    fi;
    if generators = fail then
        return 0;
    fi;
    count := 1;
    axes := 0;
    for generator in generators{[2 .. Minimum(Length(generators), 40)]} do
        if generator > n then
            break;
        fi;
        axes := axes + 1;
        count := QuoInt(count * (n + generator * axes), generator * axes);
    od;
    return count;
end;
