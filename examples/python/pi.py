"""A PI controller for the oxygen loop of BSM1, run against Weir. It needs only Python 3.

    python3 pi.py ./weir step bsm1
"""
import json
import subprocess
import sys

GAIN = 25
INTEGRAL_TIME = 0.002  # days, as all times here
TRACKING_TIME = 0.001
PERIOD = 1 / 1440
SIGNALS = ["oxygen.setpoint", "oxygen.measurement"]

weir = subprocess.Popen(sys.argv[1:], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")


def ask(op, **keys):
    print(json.dumps({"op": op, **keys}), file=weir.stdin, flush=True)
    reply = json.loads(weir.stdout.readline() or '{"ok": false, "error": "Weir has stopped"}')
    if not reply["ok"]:
        sys.exit(reply["error"])
    return reply


# Take over the loop from the steady state on, so that the warm-up is under this controller too.
valve = ask("reset", take=["oxygen"], warmup=True)["actuators"]["oxygen.output"]
integral = valve["value"]
reply = ask("read", signals=SIGNALS)

while not reply["done"]:
    error = reply["values"]["oxygen.setpoint"] - reply["values"]["oxygen.measurement"]
    wanted = GAIN * error + integral
    output = min(max(wanted, valve["min"]), valve["max"])
    integral += PERIOD * (GAIN * error / INTEGRAL_TIME + (output - wanted) / TRACKING_TIME)
    reply = ask("advance", values={"oxygen.output": output}, by=f"{PERIOD} d", signals=SIGNALS)

result = ask("finish")
for name in ["oxygen.ise", "oxygen.travel", "EQ", "AE"]:
    print(f"{name:14} {result['metrics'][name]:.6g}")
print("The report is in", result["folder"])
sys.exit(weir.wait())
