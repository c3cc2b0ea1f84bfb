"""What the compiler makes of a check, for the probe to run. A kit's judges are stored in this form."""

from __future__ import annotations

from marker_python import wire

TYPE_CHECKING = False
if TYPE_CHECKING:
    # Its kind, the name that it defines, and its code.
    Step = tuple[int, str, str]

# The file that the marker writes, and the unit that is made of it: the steps of each method, by its name.
CHECKS = "MarkerChecks.py"

# A unit that lists the course's test files, and the submitted files that those import as soon as they are loaded.
TESTS = "MarkerTests.txt"

# The name under which rewritten code finds the generators.
GENERATORS = "_marker_generators_"

# The name of the function through which a check's last call is made, so that the probe sees its arguments.
CALL = "_marker_call_"

# The type of the fault when the solution lacks a name that a check uses.
MISSING = "marker.NameError"

# These run once. A name of the solution has the path of its file in place of code.
SOLUTION, SETUP, INPUT, SENT = range(4)

# These run for each case, and one of the last two gives the value. The name of a value is `void` if the value does not
# matter, and `procedure` if `None` means that there is none.
DRAW, JUDGED, STATEMENTS, VALUE, VERDICT = range(4, 9)


def encoded(method: list[Step]) -> bytes:
    return wire.listed([bytes([kind]) + wire.text(name) + wire.text(code) for kind, name, code in method])


def decoded(method: bytes) -> list[Step]:
    reader = wire.Reader(method)
    return [(reader.tag(), reader.text(), reader.text()) for _ in range(reader.number())]
