"""Which columns are generators: a guess is made only where no other reading is plausible."""

import pytest

from tests.cli.reading.test_formats import PAIRS, SEMIGROUPS, opened, read


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a,b,c,n,d\n5,7,11,87,13\n", "column d may be a generator or a result"),
        ("a,b,genus,c\n5,7,12,24\n", "column c may be"),
        ("a,b,c,d,e,F,g\n7,8,9,13,4,19,10\n", "column F may be a generator or a result"),
        ("A,B,C,d,N\n5,7,11,14,87\n", "column d may be"),
        ('{"a": 5, "b": 7, "c": 11, "n": 87, "d": 13}\n', "column d may be"),
        ("a,b,c\n5,7,24\n3,4,6\n", "the conductor"),
        ("a,b,c,d,n\n5,7,11,13,87\nbad\n6,9,20,2,44\n", "the denumerant"),
        ("a,b,c,d\n5,7,11,1\n4,6,8,2\n", "greatest common divisor"),
        ("a,b,c,d,e,f,g\n7,8,9,13,4,19,10\n", "the embedding dimension"),
        ("a,b,c,d,e\n5,7,11,12,3\n", "the embedding dimension"),
        ("a,b,c,d,e,f\n10,11,12,13,14,29\n", "the Frobenius number"),
        ("a,b,c,d,e,f,g\n10,11,12,13,14,15,13\n", "the genus"),
        ("0 1 2\n0 5 7 11\n1 6 9 20\n", "line 1 looks like a header"),
        ("   0  1   2\n4  5  7  11\n9  6  9  20\n", "line 1 looks like a header"),
        ("0,5,7,11\n1,6,9,20\n", "--index or --no-index"),
        ('"1" 5 7 11\n"2" 6 9 20\n"3" 3 4 5\n', "--index or --no-index"),
        ("x y z\n7 5 7 11\n", "looks like a header"),
        ('"V1","V2","V3"\n"7",5,7,11\n', "looks like a header"),
        ("   first  second\n7      5       7\n", "looks like a header"),
        ("x y z genus\n5 7 11 8\n", "looks like a header"),
        ("# x y z genus\n5 7 11 8\n", "looks like a header"),
        ("# a b c wilf\n5 7 11 4\n", "looks like a header"),
        ('"a,b,c,n"\n"5,7,11,87"\n', "the whole header is in one cell"),
    ],
)
def test_two_readings_are_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("a,b,c,n,d\n5,7,11,87,13\n", {"chosen": "abc"}, PAIRS[:1]),
        ("a,b,c,n,d\n5,7,11,87,13\n", {"chosen": "abcd"}, [((5, 7, 11, 13), 87)]),
        ("0 1 2\n0 5 7 11\n1 6 9 20\n", {"chosen": "012"}, SEMIGROUPS),
        ("x y z genus\n5 7 11 8\n6 9 20 22\n", {"chosen": "xyz"}, SEMIGROUPS),
        ("# a b c wilf\n5 7 11 4\n6 9 20 22\n", {"chosen": "abc"}, SEMIGROUPS),
        ("1,5,7,11\n2,6,9,20\n", {"index": True}, SEMIGROUPS),
        ("1\t<5, 7, 11>\nx\t6,9,20\n", {"index": True}, SEMIGROUPS),
        ("a,b,c\n17,5,7,11\n4,6,9,20\n", {"index": True}, SEMIGROUPS),
        ("1,5,7,11\n2,6,9,20\n", {"index": False}, [(1, 5, 7, 11), (2, 6, 9, 20)]),
    ],
)
def test_an_option_settles_it(text, options, expected):
    assert read(text, **options) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a,b,c,d,n\n5,7,11,13,87\n6,9,20,21,44\n", [((5, 7, 11, 13), 87), ((6, 9, 20, 21), 44)]),
        ("a,b,c,d,e,f,g\n7,8,9,10,11,12,13\n", [tuple(range(7, 14))]),
        ("n,C,B,A,d2\n87,11,7,5,0\n", PAIRS[:1]),
        ("A,b,c\n5,7,11\n", SEMIGROUPS[:1]),
        ("S,a,b,c\n1,5,7,11\n", SEMIGROUPS[:1]),
        ("1,5,10,25\n", [(1, 5, 10, 25)]),
        ("1,5,10\n1,2,5\n", [(1, 5, 10), (1, 2, 5)]),
        ("1,2,3\n2,3,4\n3,4,5\n", [(1, 2, 3), (2, 3, 4), (3, 4, 5)]),
        ("[1,5,7]\n[2,5,7]\n", [(1, 5, 7), (2, 5, 7)]),
        ("# small genus examples\n5 7 11\n", SEMIGROUPS[:1]),
        ("# x y z\n5 7 11\n", SEMIGROUPS[:1]),
        ("Semigroup,test\nDate,2024-05-01,10:00\na,b,c\n5,7,11\n", SEMIGROUPS[:1]),
    ],
)
def test_one_plausible_reading_is_kept(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "a b c\n0 5 7 11\n1 6 9 20\n",
        "    a  b   c\n12  5  7  11\n40  6  9  20\n",
        "   a  b   c  genus\n0  5  7  11      8\n1  6  9  20     22\n",
        "a b c genus\n5 7 11 8\n6 9 20 22\n",
        "# a b c genus\n5 7 11 8\n6 9 20 22\n",
        '"a" "b" "c"\n"7" 5 7 11\n"9" 6 9 20\n',
        "a,b,c\n1,5,7,11\n2,6,9,20\n",
        "a,b,c,d,n\n5,7,11,NA,NA\n6,9,20,NaN,<NA>\n",
        "5,7,11,NA\n6,9,20,NA,NA\n",
        "5.0,7.0,11.0,nan\n6.0,9.0,20.0,nan\n",
        "5.000000000000000000e+00 7.000000000000000000e+00 1.100000000000000000e+01\n6 9 20\n",
        "{{5,7,11},{6,9,20}}",
        "(* Created with the Wolfram Language *)\n{{5, 7, 11},\n {6, 3^{2}, 2\\\n0}}\n",
        "L = {\n {5,7,11},\n {6,9,20}\n};",
        "S\n5,7,11\n6,9,20\n",
        'semigroup,gens\n1,"5,7,11"\n2,"6,9,20"\n',
        'name,Minimal generators\nx,"<5, 7, 11>"\ny,"<6, 9, 20>"\n',
        '{"gens": [5,7,11]}\n{"generators": [6,9,20]}\n',
    ],
)
def test_what_other_programs_write(text):
    assert read(text) == SEMIGROUPS


@pytest.mark.parametrize("name", ["gens", "semigroup", "S", "minimal_generators"])
def test_other_names_for_the_list(name):
    rows = read(f'{name},n\n1,5\n"5,7,11",87\n{name},n\n6 9 20,1000\n')
    assert rows == [
        f"2: column {name.lower()}: 1 may be a label: write [1] for the generator",
        *PAIRS,
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a b c\n5 7 11 87\n", "3 cells and this row 4"),
        ("a b c\n1 5 10 25\n", "3 cells and this row 4"),
        ("a b c\n0 5 7 11\n6 9 20\n", "4 cells with its index, and this row 3"),
        ("a,b,c\n5,NA,11\n", "column b is empty"),
        ("5,NA,11\n", "found 'NA'"),
        ('{"a": 2, "b": 3}\n{"a": 2, "b": 3, "n": 5, "c": 2}\n', "column c may be"),
        ("{{5,7,11},{6,9", "ends before"),
    ],
)
def test_a_row_in_doubt_is_bad(text, cause):
    assert cause in read(text)[-1]


def test_looking_ahead_loses_no_row_before_a_fault():
    rows = opened("a,b,c\n5,7,x\nn,a,b\n").rows
    assert next(rows).line == 2
    with pytest.raises(ValueError, match="another header"):
        next(rows)
