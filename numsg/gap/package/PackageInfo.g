SetPackageInfo(rec(
    PackageName := "numsg",
    Subtitle := "Denumerants and invariants of large numerical semigroups, computed in Python",
    # The version of this package. It works with every later release of the Python library.
    Version := "1.1.0",
    Date := "22/12/2026",
    License := "MIT",
    Persons := [rec(
        FirstNames := "The numsg",
        LastName := "developers",
        IsAuthor := true,
        IsMaintainer := false,
    )],
    AbstractHTML := "Connects numericalsgps to the Python library numsg.",
    # GAP demands these addresses. The package comes only with the library, so they are blanks.
    PackageWWWHome := "https://numsg.invalid/",
    README_URL := "https://numsg.invalid/README.md",
    PackageInfoURL := "https://numsg.invalid/PackageInfo.g",
    ArchiveURL := "https://numsg.invalid/numsg",
    ArchiveFormats := ".tar.gz",
    Status := "other",
    PackageDoc := [],
    Dependencies := rec(
        GAP := ">= 4.12",
        NeededOtherPackages := [["numericalsgps", ">= 1.3.0"]],
        SuggestedOtherPackages := [],
        ExternalConditions := ["Python with the library numsg"],
    ),
    AvailabilityTest := ReturnTrue,
    BannerString := "Loading numsg: Denumerant( n, S ), and faster invariants of large semigroups\n",
    TestFile := "tst/numsg.tst",
    Keywords := ["numerical semigroup", "denumerant", "Frobenius number"],
));
