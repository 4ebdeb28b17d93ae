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

    def pdf(self, paper, landscape=False, margin=0.4):
        width, height = PAPERS[paper]
        margins = {f"margin{side}": margin for side in ("Left", "Right", "Top", "Bottom")}
        return base64.b64decode(self.browser.execute_cdp_cmd(
            "Page.printToPDF", {"paperWidth": width, "paperHeight": height, "landscape": landscape, **margins})["data"])

    def printed(self, paper, landscape=False, margin=0.4):
        text = subprocess.run(["pdftotext", "-layout", "-", "-"], input=self.pdf(paper, landscape, margin), check=True,
                              capture_output=True).stdout.decode()
        return text.split("\f")[:-1]

    def lecture(self):
        rootlens("examples", "--output", str(self.folder / "examples"))
        return [str(sorted((self.folder / "examples").iterdir())[-1])]

    def predict(self, typed):
        field = self.find(".shot:not([hidden]) input")
        field.clear()
        field.send_keys(typed, Keys.ENTER)

    def go_to(self, address):
        self.browser.execute_script("location.hash = arguments[0]; dispatchEvent(new Event('hashchange'))", address)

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

    def test_predict_judges_as_check_does(self):
        problem = ["cos(x)-x", "--x0", "0.2"]
        self.open(problem + ["--predict"])
        steps = [step["x"] for step in json.loads(rootlens("solve", *problem, "--format", "json"))["steps"]]
        for k, typed in ((5, "0.739085133"), (5, "0.739085"), (5, "0.73912"), (1, f"x1 = {steps[0]:.2f}1"),
                         (1, f"x1 = {steps[0]:.3f}"), (1, f"{steps[0] + 0.004:.4f}"), (2, f"{steps[1]:.5f}".replace(".", ","))):
            answers = "; ".join([*map(repr, steps[:k - 1]), typed])
            marks = subprocess.run([os.environ["ROOTLENS"], "check", *problem, "--answers", answers, "--format", "json"],
                                   capture_output=True, text=True, check=False).stdout
            self.go_to(f"step-{k}-question")
            self.predict(typed)
            said = self.find(".shot:not([hidden]) .assessment").text
            self.assertEqual("is correct" in said, json.loads(marks)["first_slip"] is None, (typed, said))
            self.assertRegex(said, r"\d (away|significant digits)")
            self.assertIn(said, self.find("#spoken").get_attribute("textContent"))

    def test_predict_marks_the_answer_on_the_picture(self):
        for size, picture in (((1280, 800), "svg"), ((844, 390), "svg"), ((390, 664), ".narrow")):
            self.open(["x^2-1/4", "--method", "newton", "--predict"], size)
            self.find(f".shot:not([hidden]) {picture}")
            places = []
            for typed in ("5/8", "0.7", "0.85"):
                self.go_to("step-1-question")
                self.predict(typed)
                mark = self.box(f".shot:not([hidden]) {picture} .guess path")
                said = self.box(".shot:not([hidden]) .assessment")
                self.assertTrue(said["top"] >= 0 and said["bottom"] <= self.box("nav")["top"], size)
                places.append(mark["left"] + mark["width"] / 2)
                self.assertEqual("is correct" in self.find(".shot:not([hidden]) .assessment").text, typed == "5/8")
            self.assertAlmostEqual((places[2] - places[1]) / (places[1] - places[0]), 2, delta=0.05)

    def test_unreadable_text_does_not_use_up_the_attempt(self):
        self.open(["x^2-6", "--method", "newton", "--predict"])
        self.predict("three and a half")
        self.assertIn("not a number", self.find(".shot:not([hidden]) [role=alert]").text)
        self.assertNotIn("3.5", self.find("main").text)
        self.predict("7/2")
        self.assertIn("is correct", self.find(".assessment").text)

    def test_the_notes_are_whole_on_a_phone_held_sideways(self):
        self.open(self.lecture(), (844, 390))
        pages = [i + 1 for i, section in enumerate(self.browser.find_elements(By.CSS_SELECTOR, "section"))
                 if section.get_attribute("class") != "prose"]
        self.assertGreater(len(pages), 3)
        for page in pages:
            self.go_to(f"page-{page}")
            header = self.find("section:not([hidden]) header")
            self.assertLessEqual(header.get_property("scrollHeight"), header.get_property("clientHeight") + 1, page)
            self.assertLessEqual(self.box("section:not([hidden]) .shot:not([hidden]) svg")["bottom"], self.box("nav")["top"])

    def test_next_brings_the_new_picture_into_sight(self):
        self.open(self.lecture(), (390, 664))
        for _ in range(25):
            self.browser.execute_script("scrollTo(0, 1e5)")
            self.find("#next").click()
            top = self.browser.execute_script(
                "return document.querySelector('section:not([hidden]) .shot:not([hidden])').getBoundingClientRect().top")
            self.assertGreaterEqual(top, -1)
            self.assertLess(top, self.box("nav")["top"] - 100)

    def test_the_contents_jump_to_a_page(self):
        for size in ((1280, 800), (320, 640)):
            self.open(self.lecture(), size)
            self.assertLessEqual(self.box("#next")["right"], size[0])
            self.assertGreaterEqual(self.box("summary")["left"], 0)
            self.find("summary").click()
            links = self.browser.find_elements(By.CSS_SELECTOR, "#contents a")
            self.assertEqual(len(links), len(self.browser.find_elements(By.CSS_SELECTOR, "section")))
            title = links[4].text
            links[4].click()
            self.assertEqual(self.find("section:nth-of-type(5):not([hidden]) h2").text, title)
            self.assertFalse(self.find("#contents").get_property("open"))

    def test_the_text_alternative_describes_the_figure_shown(self):
        for figure, words in (("table", "A table"), ("convergence", "A convergence plot"), ("fit", "least-squares fit"),
                              ("run", "whole run")):
            self.open(["x^3+4x^2-10", "--x0", "2.5", "--figure", figure, "--show", "1-2"])
            described = self.find(".shot:not([hidden]) svg").get_attribute("aria-label")
            self.assertIn(words, described)
            self.assertEqual("uses the curve" in described, figure in ("fit", "run"))

    def test_compared_tables_show_whole_numbers_under_their_names(self):
        for size in ((1280, 800), (1920, 1080), (844, 390)):
            self.open(COMPARED, size)
            self.press(Keys.END)
            for table in self.browser.find_elements(By.CSS_SELECTOR, ".table"):
                self.assertLessEqual(table.get_property("scrollWidth"), table.get_property("clientWidth") + 1, size)
                self.assertAlmostEqual(table.find_element(By.CSS_SELECTOR, "caption").rect["y"], table.rect["y"], delta=2)

    def test_wide_margins_clip_no_number(self):
        for problem in (BISECTION, COMPARED):
            self.open(problem)
            cells = self.browser.execute_script("return [...document.querySelectorAll('td')].map((cell) => cell.textContent)")
            printed = set(" ".join(self.printed("A4", margin=20 / 25.4)).split())
            self.assertEqual([cell for cell in cells if cell and cell not in printed], [])

    def test_a_dark_page_prints_as_a_light_one(self):
        pictures = []
        for theme in ("light", "dark"):
            self.open(["x^2-6", "--iterations", "2", "--theme", theme])
            pictures.append(subprocess.run(["pdftoppm", "-gray", "-r", "40", "-f", "1", "-l", "1", "-"], input=self.pdf("A4"),
                                           check=True, capture_output=True).stdout)
        self.assertGreater(sum(grey < 160 for grey in pictures[0]), 300)
        self.assertLess(max(abs(light - dark) for light, dark in zip(*pictures)), 8)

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
