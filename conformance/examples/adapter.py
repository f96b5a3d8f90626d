"""An adapter around a toy implementation of luke that knows only `print` and `var`.

    npm run conformance -- --adapter 'python3 conformance/examples/adapter.py' --filter luke/parameters

To check your own implementation, keep main() and replace run().
"""
import json
import re
import sys

TOKEN = re.compile(r"""//.*|;|"[^"]*"|'[^']*'|[^\s;]+""")
PARAMETERS = {"print": 1, "var": 2}


def statements(source):
    """Each statement's line and tokens."""
    tokens = []
    for match in TOKEN.finditer(source + "\n;"):
        if match[0] == ";":
            if tokens:
                yield source.count("\n", 0, tokens[0].start()) + 1, [token[0] for token in tokens]
            tokens = []
        elif not match[0].startswith("//"):
            tokens.append(match)


def run(request):
    """The outcome of one request."""
    variables = {}
    stdout = ""
    for line, (command, *parameters) in statements(request["source"]):
        if PARAMETERS.get(command) != len(parameters):
            kind = "syntax" if command in PARAMETERS else "name"
            return {"stdout": stdout, "exitCode": 1, "error": {"kind": kind, "line": line}}
        value = variables.get(parameters[-1], parameters[-1])
        if command == "print":
            stdout += value + "\n"
        else:
            variables[parameters[0]] = value
    return {"stdout": stdout, "exitCode": 0}


def send(message):
    print(json.dumps(message), flush=True)


def main():
    sys.stdin.reconfigure(encoding="utf-8")
    sys.stdin.readline()  # The harness speaks first.
    send({"protocol": 1, "name": "toy", "dialects": ["luke"], "capabilities": []})
    for line in sys.stdin:
        message = json.loads(line)
        try:
            send({"id": message["id"], "outcome": run(message["request"])})
        except Exception as error:
            send({"id": message["id"], "crash": repr(error)})


if __name__ == "__main__":
    main()
