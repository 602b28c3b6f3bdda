"""Each public name of `numsg` is declared here: on one line, in the file of its subject.

Type checkers and editors follow these imports. At run time `numsg.base.names` only reads them as
text, so that a name's module loads when the name is first used.
"""
