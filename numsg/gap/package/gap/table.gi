##  The calls of numericalsgps that go to numsg. calls.gi explains a row, and
##  `python -m benchmarks.gap_table` measures its numbers.
##
##  A call has a row only if the trip pays and numsg gives the very answer that GAP would.

# Apery lists
NUMSG.Row("AperyList", "S", "modulus", 14000, 1);
NUMSG.Row("AperyListOfNumericalSemigroupWRTElement", "Sn", "modulus", 11000, 1);
NUMSG.Row("KunzCoordinates", "S", "modulus", 12000, 1);
NUMSG.Row("KunzCoordinates", "Sn", "modulus", 6600, 1);

# Semigroups
NUMSG.Row("Adjustment", "S", "conductor", 330, 1);
NUMSG.Row("AdjustmentOfNumericalSemigroup", "S", "conductor", 400, 1);
NUMSG.Row("AllMinimalRelationsOfNumericalSemigroup", "S", "conductor", 180, 1);
NUMSG.Row("AperyTable", "S", "conductor", 36, 2);
NUMSG.Row("AperyTableOfNumericalSemigroup", "S", "conductor", 37, 2);
NUMSG.Row("BettiElements", "S", "conductor", 190, 1);
NUMSG.Row("BettiElementsOfNumericalSemigroup", "S", "conductor", 230, 1);
NUMSG.Row("BuchsbaumNumberOfAssociatedGradedRingNumericalSemigroup", "S", "conductor", 38, 2);
NUMSG.Row("CanonicalIdeal", "S", "conductor", 1100, 1);
NUMSG.Row("CanonicalIdealOfNumericalSemigroup", "S", "conductor", 1200, 1);
NUMSG.Row("CatenaryDegree", "S", "conductor", 170, 1);
NUMSG.Row("CatenaryDegreeOfNumericalSemigroup", "S", "conductor", 110, 1);
NUMSG.Row("DeltaSet", "S", "conductor", 30, 1);
NUMSG.Row("DeltaSetOfNumericalSemigroup", "S", "conductor", 31, 1);
NUMSG.Row("Deserts", "S", "conductor", 1700, 1);
NUMSG.Row("DesertsOfNumericalSemigroup", "S", "conductor", 1700, 1);
NUMSG.Row("EliahouNumber", "S", "conductor", 2200, 1);
NUMSG.Row("EliahouSlicesOfNumericalSemigroup", "S", "conductor", 210, 2);
NUMSG.Row("FundamentalGaps", "S", "conductor", 510, 1);
NUMSG.Row("Gaps", "S", "conductor", 2000, 1);
NUMSG.Row("Holes", "S", "conductor", 1500, 1);
NUMSG.Row("HomogeneousBettiElementsOfNumericalSemigroup", "S", "conductor", 100, 1);
NUMSG.Row("HomogeneousCatenaryDegreeOfNumericalSemigroup", "S", "conductor", 100, 1);
NUMSG.Row("IsAcuteNumericalSemigroup", "S", "conductor", 1900, 1);
NUMSG.Row("IsAlmostSymmetric", "S", "conductor", 1700, 1);
NUMSG.Row("IsAperySetAlphaRectangular", "S", "conductor", 1000, 1);
NUMSG.Row("IsAperySetBetaRectangular", "S", "conductor", 650, 1);
NUMSG.Row("IsAperySetGammaRectangular", "S", "conductor", 310, 1);
NUMSG.Row("IsArf", "S", "conductor", 1100, 1);
NUMSG.Row("IsCompleteIntersection", "S", "conductor", 160, 1);
NUMSG.Row("IsCyclotomicNumericalSemigroup", "S", "conductor", 82, 1);
NUMSG.Row("IsGeneralizedGorenstein", "S", "conductor", 360, 1);
NUMSG.Row("IsGeneric", "S", "conductor", 90, 1);
NUMSG.Row("IsGradedAssociatedRingNumericalSemigroupBuchsbaum", "S", "conductor", 38, 2);
NUMSG.Row("IsGradedAssociatedRingNumericalSemigroupCI", "S", "conductor", 520, 1);
NUMSG.Row("IsGradedAssociatedRingNumericalSemigroupCM", "S", "conductor", 580, 1);
NUMSG.Row("IsGradedAssociatedRingNumericalSemigroupGorenstein", "S", "conductor", 100000, 1);
NUMSG.Row("IsHomogeneousNumericalSemigroup", "S", "conductor", 780, 1);
NUMSG.Row("IsMpure", "S", "conductor", 500, 1);
NUMSG.Row("IsNearlyGorenstein", "S", "conductor", 67, 1);
NUMSG.Row("IsOrdinaryNumericalSemigroup", "S", "conductor", 1800, 1);
NUMSG.Row("IsPure", "S", "conductor", 710, 1);
NUMSG.Row("IsSaturated", "S", "conductor", 1200, 1);
NUMSG.Row("IsUniquelyPresented", "S", "conductor", 160, 1);
NUMSG.Row("LShapes", "S", "conductor", 250, 1);
NUMSG.Row("LShapesOfNumericalSemigroup", "S", "conductor", 250, 1);
NUMSG.Row("Length", "S", "conductor", 2100, 1);
NUMSG.Row("MEDClosure", "S", "conductor", 4100, 1);
NUMSG.Row("MEDNumericalSemigroupClosure", "S", "conductor", 4000, 1);
NUMSG.Row("MaximalDenumerant", "S", "conductor", 300, 1);
NUMSG.Row("MaximalDenumerantOfNumericalSemigroup", "S", "conductor", 200, 1);
NUMSG.Row("MicroInvariants", "S", "conductor", 51000, 1);
NUMSG.Row("MicroInvariantsOfNumericalSemigroup", "S", "conductor", 69000, 1);
NUMSG.Row("MinimalPresentation", "S", "conductor", 160, 1);
NUMSG.Row("MinimalPresentationOfNumericalSemigroup", "S", "conductor", 170, 1);
NUMSG.Row("MultiplicitySequence", "S", "conductor", 54000, 1);
NUMSG.Row("MultiplicitySequenceOfNumericalSemigroup", "S", "conductor", 100000, 1);
NUMSG.Row("NearlyGorensteinVectors", "S", "conductor", 1100, 1);
NUMSG.Row("OmegaPrimality", "S", "conductor", 5, 1);
NUMSG.Row("OmegaPrimalityOfNumericalSemigroup", "S", "conductor", 5, 1);
NUMSG.Row("OverSemigroups", "S", "conductor", 8, 4, "set");
NUMSG.Row("OverSemigroupsNumericalSemigroup", "S", "conductor", 8, 4, "set");
NUMSG.Row("ProfileOfNumericalSemigroup", "S", "conductor", 53000, 1);
NUMSG.Row("SmallElements", "S", "conductor", 2000, 1);
NUMSG.Row("SpecialGaps", "S", "conductor", 1100, 1);
NUMSG.Row("TameDegree", "S", "conductor", 48, 1);
NUMSG.Row("TameDegreeOfNumericalSemigroup", "S", "conductor", 100, 1);
NUMSG.Row("TorsionOfAssociatedGradedRingNumericalSemigroup", "S", "conductor", 31, 2);
NUMSG.Row("TraceIdeal", "S", "conductor", 72, 1);
NUMSG.Row("TraceIdealOfNumericalSemigroup", "S", "conductor", 65, 1);
NUMSG.Row("TypeSequence", "S", "conductor", 120, 2);
NUMSG.Row("TypeSequenceOfNumericalSemigroup", "S", "conductor", 35, 1);
NUMSG.Row("Weight", "S", "conductor", 870, 1);
NUMSG.Row("WilfNumber", "S", "conductor", 2100, 1);

# Ideals
NUMSG.Row("BlowUp", "I", "conductor", 13, 1);
NUMSG.Row("BlowUpIdealOfNumericalSemigroup", "I", "conductor", 19, 1);
NUMSG.Row("Conductor", "I", "conductor", 1600, 1);
NUMSG.Row("IsAlmostCanonical", "I", "conductor", 43, 1);
NUMSG.Row("IsCanonicalIdeal", "I", "conductor", 790, 1);
NUMSG.Row("MinimalGenerators", "I", "conductor", 1100, 1);
NUMSG.Row("PseudoFrobenius", "I", "conductor", 47, 1);
NUMSG.Row("RatliffRushClosure", "I", "conductor", 19, 1);
NUMSG.Row("RatliffRushNumber", "I", "conductor", 5, 1);
NUMSG.Row("ReductionNumber", "I", "conductor", 24, 1);
NUMSG.Row("SmallElements", "I", "conductor", 1800, 1);

# Single elements
NUMSG.Row("CatenaryDegree", "nS Sn", "sums", 540, 2);
NUMSG.Row("CatenaryDegreeOfElementInNumericalSemigroup", "nS", "sums", 520, 2);
NUMSG.Row("DeltaSet", "nS Sn", "sums", 5000, 1);
NUMSG.Row("DeltaSetOfFactorizationsElementWRTNumericalSemigroup", "nS", "sums", 3300, 1);
NUMSG.Row("DenumerantOfElementInNumericalSemigroup", "nS", "integer", 15000, 1);
NUMSG.Row("DivisorsOfElementInNumericalSemigroup", "nS Sn", "conductor", 660, 1);
NUMSG.Row("Elasticity", "nS Sn", "sums", 4200, 1);
NUMSG.Row("ElasticityOfFactorizationsElementWRTNumericalSemigroup", "nS", "sums", 4900, 1);
NUMSG.Row("Factorizations", "nS Sn", "sums", 3200, 1);
NUMSG.Row("FactorizationsElementWRTNumericalSemigroup", "nS", "sums", 3100, 1);
NUMSG.Row("FactorizationsIntegerWRTList", "nl", "sums", 2900, 1);
NUMSG.Row("LengthsOfFactorizationsElementWRTNumericalSemigroup", "nS", "sums", 4800, 1);
NUMSG.Row("LengthsOfFactorizationsIntegerWRTList", "nl", "sums", 5000, 1);
NUMSG.Row("MaximalDenumerant", "nS Sn", "sums", 2900, 1);
NUMSG.Row("MaximalDenumerantOfElementInNumericalSemigroup", "nS", "sums", 2700, 1);
NUMSG.Row("MaximumDegree", "nS Sn", "sums", 4100, 1);
NUMSG.Row("MaximumDegreeOfElementWRTNumericalSemigroup", "nS", "sums", 4400, 1);
NUMSG.Row("OmegaPrimality", "nS Sn", "conductor", 30, 2);
NUMSG.Row("OmegaPrimalityOfElementInNumericalSemigroup", "nS", "conductor", 31, 2);
NUMSG.Row("TameDegree", "nS Sn", "sums", 1200, 1);
NUMSG.Row("TameDegreeOfElementInNumericalSemigroup", "nS", "sums", 1000, 1);

# Families
NUMSG.Row("CompleteIntersectionNumericalSemigroupsWithFrobeniusNumber", "n", "integer", 29, 3);
NUMSG.Row("FreeNumericalSemigroupsWithFrobeniusNumber", "n", "integer", 39, 3);
NUMSG.Row("NumericalSemigroupsPlanarSingularityWithFrobeniusNumber", "n", "integer", 48, 3);
NUMSG.Row("NumericalSemigroupsWithFrobeniusNumber", "n", "integer", 9, 5);
NUMSG.Row("SaturatedNumericalSemigroupsWithFrobeniusNumber", "n", "integer", 9, 2);
NUMSG.Row("TelescopicNumericalSemigroupsWithFrobeniusNumber", "n", "integer", 47, 3);

# GAP needs a Hilbert basis for these, which takes seconds from three generators on
NUMSG.Row("DegreesOfEqualPrimitiveElementsOfNumericalSemigroup", "S", "conductor", 3, 6);
NUMSG.Row("DegreesOfMonotonePrimitiveElementsOfNumericalSemigroup", "S", "conductor", 3, 6);
NUMSG.Row("DegreesOfPrimitiveElementsOfNumericalSemigroup", "S", "conductor", 3, 6);
NUMSG.Row("EqualCatenaryDegreeOfNumericalSemigroup", "S", "conductor", 3, 6);
NUMSG.Row("MonotoneCatenaryDegreeOfNumericalSemigroup", "S", "conductor", 3, 6);
