// What the viewer says, in English and in Korean.

import type { ErrorKind } from "../errors.js";
import type { WarningKind } from "../types.js";

const ENGLISH_LABELS = {
  document: "Document",
  sidebar: "Sidebar",
  thumbnails: "Pages",
  outline: "Outline",
  noOutline: "This document has no headings.",
  previousPage: "Previous page",
  nextPage: "Next page",
  pageNumber: "Page number",
  zoomOut: "Zoom out",
  zoomIn: "Zoom in",
  zoom: "Zoom",
  auto: "Automatic",
  width: "Fit width",
  page: "Fit page",
  find: "Find",
  findText: "Find in document",
  previousMatch: "Previous match",
  nextMatch: "Next match",
  closeFind: "Close find",
  searching: "Searching…",
  noMatches: "No matches",
  warnings: "Warnings",
  print: "Print",
  save: "Save as PDF",
  downloading: "Downloading…",
  opening: "Opening…",
  layingOut: "Laying out the remaining pages…",
  writingPdf: "Making the PDF…",
  password: "Password",
  unlock: "Open",
  dismiss: "Dismiss",
};

/** The name of a fixed piece of text. */
export type Label = keyof typeof ENGLISH_LABELS;

export interface Strings {
  language: "en" | "ko";
  labels: Record<Label, string>;
  errors: Record<ErrorKind, string>;
  warnings: Record<WarningKind, string>;
  page(number: number): string;
}

const ENGLISH: Strings = {
  language: "en",
  labels: ENGLISH_LABELS,
  errors: {
    empty: "The file is empty.",
    "unknown-format": "This is not an HWP or HWPX document.",
    truncated: "The file is incomplete. Download it again.",
    damaged: "The file is damaged.",
    "password-required": "This document is protected by a password.",
    "wrong-password": "The password is wrong. Try again.",
    "unsupported-password": "This kind of password protection is not supported.",
    drm: "The document is locked by DRM. Ask its owner for an unlocked copy.",
    "limit-exceeded": "The document is too large or too complex to show.",
    "no-such-page": "There is no such page.",
    pdf: "The PDF could not be made.",
    io: "A file could not be loaded.",
    font: "A font could not be used.",
    usage: "The viewer is not set up correctly.",
    internal: "The viewer failed on this document.",
    other: "The document cannot be shown.",
  },
  warnings: {
    damaged: "A damaged part is left out",
    unsupported: "Something is not drawn exactly",
    "missing-picture": "A picture is missing",
    "missing-glyph": "A character is missing",
    "font-licence": "A font may not be embedded",
    "broken-equation": "An equation has errors",
    overflow: "Content runs off the paper",
  },
  page: (number) => `Page ${number}`,
};

const KOREAN: Strings = {
  language: "ko",
  labels: {
    document: "문서",
    sidebar: "사이드바",
    thumbnails: "쪽",
    outline: "개요",
    noOutline: "이 문서에는 제목이 없습니다.",
    previousPage: "이전 쪽",
    nextPage: "다음 쪽",
    pageNumber: "쪽 번호",
    zoomOut: "축소",
    zoomIn: "확대",
    zoom: "배율",
    auto: "자동",
    width: "폭 맞춤",
    page: "쪽 맞춤",
    find: "찾기",
    findText: "문서에서 찾기",
    previousMatch: "이전 결과",
    nextMatch: "다음 결과",
    closeFind: "찾기 닫기",
    searching: "찾는 중…",
    noMatches: "결과 없음",
    warnings: "경고",
    print: "인쇄",
    save: "PDF로 저장",
    downloading: "내려받는 중…",
    opening: "여는 중…",
    layingOut: "나머지 쪽을 배치하는 중…",
    writingPdf: "PDF를 만드는 중…",
    password: "암호",
    unlock: "열기",
    dismiss: "닫기",
  },
  errors: {
    empty: "빈 파일입니다.",
    "unknown-format": "HWP나 HWPX 문서가 아닙니다.",
    truncated: "파일이 중간에 잘렸습니다. 다시 내려받으세요.",
    damaged: "파일이 손상되었습니다.",
    "password-required": "암호가 걸린 문서입니다.",
    "wrong-password": "암호가 맞지 않습니다. 다시 입력하세요.",
    "unsupported-password": "지원하지 않는 방식으로 암호가 걸려 있습니다.",
    drm: "DRM으로 잠긴 문서입니다. 소유자에게 잠금을 푼 사본을 요청하세요.",
    "limit-exceeded": "문서가 너무 크거나 복잡해서 표시할 수 없습니다.",
    "no-such-page": "없는 쪽입니다.",
    pdf: "PDF를 만들지 못했습니다.",
    io: "파일을 불러오지 못했습니다.",
    font: "글꼴을 사용할 수 없습니다.",
    usage: "뷰어 설정이 올바르지 않습니다.",
    internal: "이 문서를 처리하다가 뷰어에 오류가 생겼습니다.",
    other: "문서를 표시할 수 없습니다.",
  },
  warnings: {
    damaged: "손상된 부분을 뺐습니다",
    unsupported: "정확히 그리지 못한 것이 있습니다",
    "missing-picture": "그림이 빠졌습니다",
    "missing-glyph": "표시하지 못한 글자가 있습니다",
    "font-licence": "포함이 허용되지 않은 글꼴이 있습니다",
    "broken-equation": "수식에 오류가 있습니다",
    overflow: "내용이 용지를 벗어납니다",
  },
  page: (number) => `${number}쪽`,
};

/** The strings for the nearest `lang` attribute, or else for the page's or the browser's language. */
export function stringsFor(element: Element): Strings {
  const declared = element.closest("[lang]")?.getAttribute("lang") ?? document.documentElement.lang;
  return /^ko\b/i.test(declared || navigator.language) ? KOREAN : ENGLISH;
}
