"""Messages to and from the marker."""

from __future__ import annotations

import os

FROM_MARKER = 3
TO_MARKER = 4

_SMALL = [bytes([n]) for n in range(0x80)]


def number(value: int) -> bytes:
    if 0 <= value < 0x80:
        return _SMALL[value]
    rest = value & 0xFFFFFFFFFFFFFFFF
    out = bytearray()
    while rest >= 0x80:
        out.append(rest & 0x7F | 0x80)
        rest >>= 7
    out.append(rest)
    return bytes(out)


def flag(value: bool) -> bytes:
    return b"\1" if value else b"\0"


def text(value: str) -> bytes:
    if value.isascii():
        return number(len(value)) + value.encode()
    units = memoryview(value.encode("utf-16", "surrogatepass")).cast("H")[1:]
    return number(len(units)) + b"".join(map(number, units))


def blob(value: bytes) -> bytes:
    return number(len(value)) + value


def listed(items: list[bytes]) -> bytes:
    return number(len(items)) + b"".join(items)


def texts(items: list[str]) -> bytes:
    return listed([text(item) for item in items])


class Reader:
    """Reads the fields of one message in turn."""

    def __init__(self, message: bytes) -> None:
        self.message = message
        self.at = 0

    def tag(self) -> int:
        self.at += 1
        return self.message[self.at - 1]

    def flag(self) -> bool:
        return self.tag() != 0

    def number(self) -> int:
        value = shift = 0
        while True:
            byte = self.tag()
            value |= (byte & 0x7F) << shift
            shift += 7
            if byte < 0x80:
                return value - (1 << 64) if value >> 63 else value

    def text(self) -> str:
        length = self.number()
        plain = self.message[self.at : self.at + length]
        if plain.isascii():
            self.at += length
            return plain.decode()
        units = b"".join(self.number().to_bytes(2, "little") for _ in range(length))
        return (b"\xff\xfe" + units).decode("utf-16", "surrogatepass")

    def blob(self) -> bytes:
        length = self.number()
        self.at += length
        return self.message[self.at - length : self.at]

    def texts(self) -> list[str]:
        return [self.text() for _ in range(self.number())]

    def files(self) -> dict[str, bytes]:
        return {self.text(): self.blob() for _ in range(self.number())}

    def rest(self) -> bytes:
        return self.message[self.at :]


def send(message: bytes) -> None:
    left = memoryview(len(message).to_bytes(4, "big") + message)
    while left:
        left = left[os.write(TO_MARKER, left) :]


def receive() -> Reader | None:
    """Gives None once the marker has gone. It reads nothing ahead, since another process may read the next message."""
    header = _read(4)
    return Reader(_read(int.from_bytes(header, "big"))) if len(header) == 4 else None


def _read(length: int) -> bytes:
    pieces = []
    while length and (piece := os.read(FROM_MARKER, min(length, 1 << 16))):
        pieces.append(piece)
        length -= len(piece)
    return b"".join(pieces)
