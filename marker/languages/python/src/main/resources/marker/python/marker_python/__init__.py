"""The programs of the marker that run in the sandbox. See docs/protocol.md."""
