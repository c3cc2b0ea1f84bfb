"""The tags of values, and the names under which Python's own kinds travel."""

WHOLE, REAL, DECIMAL, BOOL, CHAR, TEXT, SEQUENCE, SET, MAP, PRODUCT, OPAQUE, LABELLED = range(12)

# A `bool` travels as the smallest kind of whole number, because `True` equals 1.
BOOLEAN, BIG = 0, 4

TUPLE = ""
NONE = "null"

# The value of a call that gives none.
UNIT = bytes([PRODUCT, 2]) + b"()\0\0"
