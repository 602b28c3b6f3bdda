##  Denumerant( <n>, <S> ) counts the factorizations of n over the minimal generators of S.
##  Denumerant( <n>, <list> ) counts them over the positive integers of the list, as written.
##  With a list in place of n, both return a list.
DeclareOperation("Denumerant", [IsInt, IsNumericalSemigroup]);
DeclareOperation("Denumerant", [IsList, IsNumericalSemigroup]);
DeclareOperation("Denumerant", [IsInt, IsList]);
DeclareOperation("Denumerant", [IsList, IsList]);

##  NumsgThreshold( [<size>] ) returns the size from which the operations of numericalsgps go to
##  numsg, and sets a new one if it is given. With infinity, they all stay in GAP.
DeclareGlobalFunction("NumsgThreshold");

##  NumsgRedirectFunctions( [<on>] ) tells whether the plain functions of numericalsgps go to numsg
##  too, and switches that on or off if <on> is given.
DeclareGlobalFunction("NumsgRedirectFunctions");

##  Level 1, the default, reports work that numsg refused; level 2 reports every request.
DeclareInfoClass("InfoNumsg");
SetInfoLevel(InfoNumsg, 1);

##  Private state and functions.
BindGlobal("NUMSG", rec(protocol := "2", threshold := 2000, tripsInAStart := 150, forgone := 0,
                        requests := 0, worker := fail));
