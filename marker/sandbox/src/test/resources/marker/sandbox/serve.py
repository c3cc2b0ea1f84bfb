"""Runs each message as Python, and answers with what that printed, or with the error that it raised."""

import _thread
import io
import os
import sys
import time

requests = open(3, "rb")
names = {"os": os, "sys": sys, "time": time, "_thread": _thread}
while header := requests.read(4):
    sys.stdout = io.StringIO()
    try:
        exec(requests.read(int.from_bytes(header, "big")), names)
    except OSError as error:
        print(error.strerror)
    except Exception as error:
        print(type(error).__name__)
    answer = (sys.stdout.getvalue() or "\n").encode()
    os.write(4, len(answer).to_bytes(4, "big") + answer)
