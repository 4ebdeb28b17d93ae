"""Asks the real window, through AT-SPI, what a screen reader would. It needs a display and a session bus."""

import os
import subprocess
import tempfile
import time
import unittest

import pyatspi
from gi.repository import GLib

# Newer versions of AT-SPI call a push button a button.
CONTROLS = {"push button", "button", "toggle button", "check box", "combo box", "text", "slider", "spin button", "table", "list"}


def eventually(look):
    deadline = time.monotonic() + 30
    while not (found := look()):
        if time.monotonic() > deadline:
            raise TimeoutError
        while GLib.MainContext.default().iteration(False):
            pass
        time.sleep(0.01)
    return found


def on_show(node):
    if node.getRoleName() == "application" or node.getState().contains(pyatspi.STATE_SHOWING):
        yield node
        if node.getRoleName() not in CONTROLS:
            for child in node:
                yield from on_show(child)


def press(*keys):
    subprocess.run(["xdotool", "key", *keys], check=True)


class ScreenReaderTest(unittest.TestCase):
    def setUp(self):
        home = self.enterContext(tempfile.TemporaryDirectory())
        environment = {"QT_QPA_PLATFORM": "xcb", "QT_LINUX_ACCESSIBILITY_ALWAYS_ON": "1", "XDG_CONFIG_HOME": home, "XDG_DATA_HOME": home}
        self.events = []
        pyatspi.Registry.registerEventListener(self.hear, "object:state-changed")
        self.addCleanup(pyatspi.Registry.deregisterEventListener, self.hear, "object:state-changed")
        program = subprocess.Popen([os.environ["ROOTLENS"], "x^3 - a", "--set", "a=5", "--x0", "3", "--language", "en"], env=os.environ | environment)
        self.addCleanup(program.wait)
        self.addCleanup(program.kill)
        self.application = eventually(lambda: next((each for each in pyatspi.Registry.getDesktop(0) if each and each.get_process_id() == program.pid and each.childCount), None))
        self.focus("RootLens")

    def hear(self, event):
        if event.detail1:
            self.events.append((event.type.split(":")[-1], event.source.getRoleName(), event.source.name))

    def heard(self, kind):
        return [(role, name) for said, role, name in self.events if said == kind]

    def focus(self, title):
        subprocess.run(["xdotool", "search", "--sync", "--onlyvisible", "--name", title, "windowfocus", "--sync"], check=True, timeout=30)
        return eventually(lambda: next((each for each in self.application if each.name.endswith(title) and each.getState().contains(pyatspi.STATE_ACTIVE)), None))

    def check_controls(self, window, least):
        controls = [each for each in on_show(window) if each.getRoleName() in CONTROLS and each.getState().contains(pyatspi.STATE_ENABLED)]
        self.assertGreaterEqual(len(controls), least)
        self.assertEqual([each.getRoleName() for each in controls if not each.name.strip()], [])
        unreached = {(each.getRoleName(), each.name) for each in controls}
        for _ in range(2 * len(controls) + 20):
            before = len(self.heard("focused"))
            press("Tab")
            eventually(lambda: len(self.heard("focused")) > before)
            if not unreached - set(self.heard("focused")):
                break
        self.assertEqual(unreached - set(self.heard("focused")), set())

    def test_every_control_has_a_name_and_is_reached_by_tab(self):
        press("ctrl+p")
        window = self.focus("RootLens")
        eventually(lambda: any(each.name == "Page title" for each in on_show(window)))
        self.check_controls(window, 30)
        for keys, title, least in [(["ctrl+e"], "Export", 10), (["ctrl+k"], "Check my work", 2), (["alt+w", "w"], "Create worksheet", 8)]:
            press(*keys)
            self.check_controls(self.focus(title), least)
            press("Escape")
            self.focus("RootLens")

    def test_a_step_is_announced_while_typing_and_the_plot_is_described(self):
        press("Next")
        eventually(lambda: any(role == "notification" and "Step 2" in name and "Take the new estimate" in name for role, name in self.heard("showing")))
        plot = next(each for each in on_show(self.application) if each.name == "Plot of the current step")
        self.assertRegex(plot.description, r"Step 2 of \d+\. .* gives the new estimate 1\.506")


if __name__ == "__main__":
    unittest.main()
