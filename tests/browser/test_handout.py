"""Works the web handout and the worksheet in Chromium, as a student would."""

import base64
import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

BISECTION = ["x^3+4x^2-10", "--method", "bisection", "--x0", "1", "--x1", "2"]
COMPARED = ["x^3+4x^2-10", "--x0", "2.5", "--compare", "newton,secant,halley"]
PAPERS = {"A4": (8.27, 11.69), "Letter": (8.5, 11)}


def rootlens(*words):
    return subprocess.run([os.environ["ROOTLENS"], *words], check=True, capture_output=True, text=True).stdout


class Handout(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                     "disable-component-update", "disable-sync", "disable-dev-shm-usage", "disable-smooth-scrolling"):
            options.add_argument("--" + flag)
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        cls.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        cls.addClassCleanup(cls.browser.quit)
        cls.browser.implicitly_wait(5)

    def open(self, problem, size=(1280, 800), command="export"):
        page = self.folder / f"{len(list(self.folder.iterdir()))}.html"
        rootlens(command, *problem, "--output", str(page))
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                     {"width": size[0], "height": size[1], "deviceScaleFactor": 1, "mobile": False})
        self.browser.get(page.as_uri())
        return page

    def tearDown(self):
        self.assertEqual([entry for entry in self.browser.get_log("browser") if entry["level"] == "SEVERE"], [])

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def press(self, *keys):
        for key in keys:
            self.browser.switch_to.active_element.send_keys(key)

    def heading(self):
        return self.find(".shot:not([hidden]) h3").text

    def box(self, selector):
        return self.browser.execute_script("return arguments[0].getBoundingClientRect().toJSON()", self.find(selector))

    def printed(self, paper, landscape=False):
        width, height = PAPERS[paper]
        pdf = self.browser.execute_cdp_cmd("Page.printToPDF",
                                           {"paperWidth": width, "paperHeight": height, "landscape": landscape})
        text = subprocess.run(["pdftotext", "-layout", "-", "-"], input=base64.b64decode(pdf["data"]), check=True,
                              capture_output=True).stdout.decode()
        return text.split("\f")[:-1]

    def test_keys_step_and_the_address_keeps_the_place(self):
        self.open(BISECTION)
        self.press(Keys.ARROW_RIGHT, Keys.PAGE_DOWN, Keys.ARROW_RIGHT, Keys.ARROW_LEFT)
        self.assertTrue(self.browser.current_url.endswith("#step-3"))
        self.browser.refresh()
        self.assertRegex(self.heading(), "^Step 3 of")
        self.browser.get(self.browser.current_url.replace("step-3", "step-20"))
        self.assertRegex(self.heading(), "^Step 20 of")

    def test_focus_stays_at_the_last_step(self):
        self.open(["x^2-2", "--method", "newton", "--iterations", "3"])
        self.find("#next").send_keys(Keys.ENTER)
        self.press(Keys.ENTER, Keys.ENTER)
        self.assertEqual(self.heading(), "Step 3 of 3")
        self.assertEqual(self.browser.switch_to.active_element.get_attribute("id"), "next")

    def test_pictures_are_described_and_the_file_is_small(self):
        page = self.open(BISECTION)
        described = re.findall('role="img" aria-label="([^"]*)"', page.read_text())
        self.assertEqual(len(set(described)), 49)
        self.assertIn("gives the new estimate 1.25", described[1])
        self.assertLess(page.stat().st_size, 270_000)

    def test_the_marked_row_is_in_sight(self):
        self.open(BISECTION)
        for _ in range(3):
            self.press(*[Keys.ARROW_RIGHT] * 15)
            row, table = self.box("tr.current"), self.box(".table")
            self.assertGreaterEqual(row["top"], table["top"] + 20)
            self.assertLessEqual(row["bottom"], min(table["bottom"] + 1, self.box("nav")["top"]))

    def test_the_picture_fits_a_phone_held_sideways(self):
        for problem in (BISECTION, COMPARED):
            self.open(problem, (844, 390))
            picture = self.box(".shot:not([hidden]) svg")
            self.assertGreaterEqual(picture["top"], 0)
            self.assertLessEqual(picture["bottom"], self.box("nav")["top"])
            self.assertGreater(picture["height"], 280)

    def test_a_narrow_phone_cuts_nothing_off(self):
        self.open(["2x^5-3x^4+4x^3-x^2+10x-13+sin(x)/100", "--x0", "3"], (320, 640))
        self.assertLessEqual(self.box(".shot:not([hidden]) .narrow")["right"], 320)
        self.assertGreater(self.box(".shot:not([hidden]) .narrow")["width"], 280)
        self.assertLessEqual(self.box(".formula math:last-child")["right"], 320)
        self.assertLessEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), 320)
        table = self.find(".table")
        table.send_keys(Keys.ARROW_RIGHT)
        self.press(Keys.ARROW_RIGHT)
        self.assertGreater(table.get_property("scrollLeft"), 0)
        self.assertRegex(self.heading(), "^Step 1 of")

    def test_a_comparison_works_and_tables_each_method(self):
        self.open(COMPARED)
        self.assertEqual(len(self.browser.find_elements(By.CSS_SELECTOR, "tr.current")), 4)
        words = self.find(".shot:not([hidden]) .words").text
        for beat in ("Sample three points", "Draw the tangent", "Draw the chord", "Draw the hyperbola"):
            self.assertIn(beat, words)

    def test_predict_asks_before_it_reveals(self):
        self.open(["x^2-6", "--method", "newton", "--predict"])
        for shown in (self.find("main").text, self.find(".shot:not([hidden]) svg").get_attribute("aria-label")):
            self.assertIn("Where will", shown)
            self.assertNotRegex(shown, r"3\.5|2\.449|Step 1 of")
        self.find(".shot:not([hidden]) input").send_keys("-1,5", Keys.ENTER)
        self.assertIn("wrong direction", self.find(".assessment").text)
        self.assertIn("3.5", self.find("tr.current").text)
        self.assertNotIn("2.607", self.find("main").text)
        self.press(Keys.ARROW_RIGHT)
        self.browser.refresh()
        self.assertIn("Where will", self.find("main").text)
        self.assertEqual(self.heading(), "Step 2")

    def test_a_printed_table_keeps_every_digit(self):
        self.open(BISECTION)
        rows = [line.split() for line in rootlens("solve", *BISECTION).splitlines()[1:50]]
        for paper in PAPERS:
            printed = [line.split() for line in "\n".join(self.printed(paper)).splitlines()]
            for row in rows:
                self.assertIn(row, printed, paper)

    def test_no_step_is_split_between_sheets(self):
        for problem, last_line, each in ((COMPARED + ["--iterations", "2"], "Take the new estimate", 4),
                                         (["x^3+4x^2-10", "--x0", "2.5", "--iterations", "4"], "Stop?", 1)):
            self.open(problem)
            for paper in PAPERS:
                for landscape in (False, True):
                    sheets = self.printed(paper, landscape)
                    steps = [len(re.findall(r"Step \d+ of", sheet)) for sheet in sheets]
                    self.assertEqual(sum(steps), int(problem[-1]))
                    self.assertEqual([sheet.count(last_line) for sheet in sheets], [each * n for n in steps],
                                     (paper, landscape))

    def test_each_variant_of_a_worksheet_prints_on_its_own_sheet(self):
        problem = ["x^2-a", "--method", "newton", "--x0", "3", "--set", "a=10..60", "--variants", "3"]
        self.open(problem, command="worksheet")
        rootlens("worksheet", *problem, "--key", "--output", str(self.folder / "key.json"))
        key = json.loads((self.folder / "key.json").read_text())["variants"]
        sheets = self.printed("A4")
        self.assertEqual(len(sheets), 3)
        for sheet, variant in zip(sheets, key):
            self.assertIn(f"Variant {variant['number']}", sheet)
            self.assertRegex(sheet, rf"=\s*{variant['parameters']['a']}\b")


if __name__ == "__main__":
    unittest.main()
