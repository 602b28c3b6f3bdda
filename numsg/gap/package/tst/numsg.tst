gap> START_TEST("numsg");

# Denumerants, beside GAP's own count
gap> S := NumericalSemigroup(5, 7, 11);;
gap> Denumerant(87, S);
13
gap> Denumerant([-3 .. 200], S) = List([-3 .. 200], n -> DenumerantOfElementInNumericalSemigroup(n, S));
true
gap> Denumerant([], S);
[  ]
gap> Denumerant(57, NumericalSemigroup(1, 7, 11));
1
gap> Denumerant(57, [1, 7, 11]);
29
gap> Denumerant([1 .. 90], [10, 14, 22]) = List([1 .. 90], n -> NrRestrictedPartitions(n, [10, 14, 22]));
true
gap> Denumerant(100, [3, 2, 1, 1]);
30787
gap> Denumerant(12, NumericalSemigroupByGaps([1, 2, 5]));
2
gap> Denumerant(8, NumericalSemigroupByInterval(11/5, 6));
2
gap> PseudoFrobenius(NumericalSemigroupByInterval(200, 401)) = [1 .. 199];
true

# Removing one copy of a generator leaves the factorizations that do not use it
gap> a := 7^900;; b := 11^800 + 2;; c := 13^700;; n := 17^2000;;
gap> T := NumericalSemigroup(a, b, c);;
gap> Denumerant(n, T) - Denumerant(n - a, T) = Denumerant(n, [b, c]);
true

# Operations that GAP alone cannot finish
gap> FrobeniusNumber(T) in T;
false
gap> Conductor(T) in T;
true
gap> Last(PseudoFrobenius(T)) = FrobeniusNumber(T) and Type(T) in [1, 2];
true
gap> 2 * Genus(T) >= Conductor(T);
true
gap> MinimalGenerators(NumericalSemigroup(a, b, 10^50 * a + b)) = [a, b];
true
gap> DenumerantFunction(NumericalSemigroup(49, 121, 5759))(34139180);
17069589
gap> Length(BettiElements(T)) in [2, 3];
true

# The switch for plain functions
gap> original := DenumerantOfElementInNumericalSemigroup;;
gap> NumsgRedirectFunctions(true);
false
gap> DenumerantOfElementInNumericalSemigroup(n, T) = Denumerant(n, T);
true
gap> NumsgRedirectFunctions(false);
true
gap> IsIdenticalObj(original, DenumerantOfElementInNumericalSemigroup);
true

# Errors
gap> Denumerant(5, [2, 0]);
Error, numsg: every coefficient must be at least 1, but one is 0
gap> Denumerant([1/2], S);
Error, Denumerant: <n> must be an integer or a list of integers
gap> Denumerant(5, [2, , 3]);
Error, Denumerant: <list> must be a list of positive integers
gap> NumsgThreshold(0);
Error, NumsgThreshold: <size> must be a positive integer or infinity
gap> Denumerant(87, S);
13

#
gap> STOP_TEST("numsg");
