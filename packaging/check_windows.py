"""Run the command for Windows under Wine, and compare what it does with the command for Linux.

    python3 packaging/check_windows.py hwp-render.exe hwp-render

Build both from the same source. This needs Debian's wine, wine64 and gcc-mingw-w64-x86-64-win32.
"""

import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SAMPLE = ROOT / "examples/sample.hwp"
SECONDS_TO_WAIT = 300

# The command lines that start the two programs. `main` fills them in.
WINDOWS: list[str] = []
LINUX: list[str] = []


class Checks(unittest.TestCase):
    """Each check works in a new folder, whose `문서 함` holds the samples under Korean names."""

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="한글 ")))
        (self.folder / "문서 함/2026년").mkdir(parents=True)
        shutil.copy(SAMPLE, self.folder / "문서 함/[붙임 1] 보고서.hwp")
        shutil.copy(SAMPLE.with_suffix(".hwpx"), self.folder / "문서 함/2026년/똠방각하.HWPX")

    def call(self, program: list[str], *arguments: str, status: int = 0, given: bytes = b"") -> bytes:
        """Runs a program with `given` as its input, checks its exit status, and returns its output."""
        command = [*program, *arguments]
        ran = subprocess.run(
            command, check=False, cwd=self.folder, input=given, capture_output=True, timeout=SECONDS_TO_WAIT
        )
        self.assertEqual(ran.returncode, status, ran.stderr.decode(errors="replace"))
        return ran.stdout

    def files(self, name: str) -> dict[str, bytes]:
        """The files in and under a folder, by their relative paths."""
        folder = self.folder / name
        return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}

    def assert_same_batch(self, *arguments: str) -> None:
        """Checks that a batch gives files of the same names and bytes on both systems."""
        self.call(LINUX, *arguments, "--no-system-fonts", "--out-dir", "리눅스")
        self.call(WINDOWS, *arguments, "--no-system-fonts", "--out-dir", "윈도")
        linux, windows = self.files("리눅스"), self.files("윈도")
        self.assertTrue(linux)
        self.assertEqual(sorted(windows), sorted(linux))
        self.assertEqual([name for name in linux if windows[name] != linux[name]], [])

    def test_every_format_has_the_same_bytes(self) -> None:
        for name in ["pdf", "svg", "png"]:
            self.assert_same_batch("문서 함", "--format", name)
        for name in ["md", "json"]:
            self.assert_same_batch("문서 함", "--format", name, "--pictures")
        self.assert_same_batch("문서 함", "--tagged", "--pdf-standard", "a-2b")

    def test_pipes_carry_the_same_bytes(self) -> None:
        for arguments in [["-", "-o", "-"], ["text", "-"], ["info", "-", "--json"]]:
            windows, linux = (
                self.call(program, *arguments, "--no-system-fonts", given=SAMPLE.read_bytes())
                for program in [WINDOWS, LINUX]
            )
            self.assertTrue(windows == linux, arguments)

    def test_an_output_is_replaced_and_an_input_never(self) -> None:
        (self.folder / "결과.pdf").write_text("old")
        self.call(WINDOWS, "문서 함\\[붙임 1] 보고서.hwp", "-o", "결과.pdf")
        self.assertEqual((self.folder / "결과.pdf").read_bytes()[:4], b"%PDF")
        self.call(
            WINDOWS, "문서 함\\2026년\\똠방각하.HWPX", "-f", "pdf", "-o", "문서 함/2026년/똠방각하.hwpx", status=1
        )

    def test_output_can_be_thrown_away(self) -> None:
        before = self.files("")
        self.call(WINDOWS, "문서 함\\[붙임 1] 보고서.hwp", "-o", "NUL")
        self.assertEqual(self.files(""), before)

    def test_a_path_may_be_longer_than_260_characters(self) -> None:
        deep = self.folder.joinpath("깊은", *["가나다라마바사" * 8] * 5)
        deep.mkdir(parents=True)
        shutil.copy(SAMPLE, deep)
        self.assert_same_batch("깊은")

    def test_an_archive_may_have_names_that_windows_forbids(self) -> None:
        with zipfile.ZipFile(self.folder / "첨부 .zip", "w") as archive:
            for name in ['<별지> "왜?".hwp', "가|나*.hwp", "끝. /문서.hwp", "NUL.hwp", "con/com1.x.hwp"]:
                archive.writestr(name, SAMPLE.read_bytes())
        self.assert_same_batch("첨부 .zip", "--format", "md")

    def test_wildcards_are_expanded(self) -> None:
        self.call(WINDOWS, "문서 함\\[붙임 ?]*.HWP", "--out-dir", "결과")
        self.assertEqual(list(self.files("결과")), ["[붙임 1] 보고서.pdf"])
        self.call(WINDOWS, "문서 함\\없는*.hwp", "--out-dir", "결과", status=1)

    def test_a_list_may_come_from_either_shell(self) -> None:
        # Korean cmd.exe writes CP949, and Windows PowerShell writes UTF-16.
        for encoding in ["utf-8", "cp949", "utf-16"]:
            (self.folder / "목록.txt").write_bytes("문서 함\\2026년\\똠방각하.HWPX\r\n".encode(encoding))
            report = self.call(WINDOWS, "--files-from", "목록.txt", "--out-dir", "결과", "--report", "-")
            self.assertEqual(json.loads(report)["outputs"], ["결과\\문서 함\\2026년\\똠방각하.pdf"])

    def test_a_golden_folder_from_linux_matches(self) -> None:
        self.call(LINUX, "compare", "문서 함", "--golden", "기준", "--update")
        self.call(WINDOWS, "compare", "문서 함", "--golden", "기준", "--tolerance", "0")

    def test_the_fonts_of_the_user_and_of_hancom_office_are_found(self) -> None:
        drive = Path(os.environ["WINEPREFIX"]) / "drive_c"
        local = next(drive.glob("users/*/AppData/Local"))
        hancom = drive / "Program Files (x86)/Hnc/Office 2022/HOffice120/Shared/TTF/All"
        for folder, name in [(local / "Microsoft/Windows/Fonts", "사용자.ttf"), (hancom, "한컴.TTF")]:
            folder.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / "fonts/extra/files/NotoSansThai-Regular.ttf", folder / name)
            self.call(WINDOWS, "info", "문서 함\\[붙임 1] 보고서.hwp")
            self.assertIn(name, (local / "hwp-render/fonts").read_text(encoding="utf-8"))

    def test_ctrl_c_leaves_no_temporary_file(self) -> None:
        # The first page waits as a temporary file while the second is drawn, which takes long at this size.
        arguments = ["문서 함\\[붙임 1] 보고서.hwp", "-o", "쪽.png", "--dpi", "600", "--jobs", "1"]
        with subprocess.Popen([*WINDOWS, *arguments], cwd=self.folder) as process:
            while not any(self.folder.glob(".hwp-render-*")):
                self.assertIsNone(process.poll(), "it ended before it could be interrupted")
                time.sleep(0.002)
            # Wine turns this signal into the console's Ctrl-C event.
            process.send_signal(signal.SIGINT)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["문서 함"])
        self.assertNotEqual(process.returncode, 0)


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    windows, linux, *options = sys.argv[1:]
    with tempfile.TemporaryDirectory() as prefix:
        # Wine gets a Windows of its own, and is kept from offering to download .NET and a browser.
        os.environ.update(WINEPREFIX=prefix, WINEDEBUG="-all", WINEDLLOVERRIDES="mscoree,mshtml=", LC_ALL="C.UTF-8")
        WINDOWS.extend(["wine", str(Path(windows).resolve())])
        LINUX.append(str(Path(linux).resolve()))
        # A server that stays spares each run the start and the end of Windows.
        subprocess.run(["wineserver", "--persistent"], check=True)
        try:
            # The first program that is run sets Windows up, and Wine says much about that.
            subprocess.run(["wine", "cmd", "/c", "exit"], check=True, stderr=subprocess.DEVNULL)
            library = Path(prefix, "drive_c/windows/system32/bcryptprimitives.dll")
            if not library.exists():
                source = ROOT / "packaging/wine-random.c"
                subprocess.run(["x86_64-w64-mingw32-gcc", "-shared", "-o", library, source], check=True)
            unittest.main(argv=[sys.argv[0], "--verbose", *options])
        finally:
            # This ends only the server of the folder that WINEPREFIX names.
            subprocess.run(["wineserver", "--kill"], check=False)
            subprocess.run(["wineserver", "--wait"], check=False)


if __name__ == "__main__":
    main()
