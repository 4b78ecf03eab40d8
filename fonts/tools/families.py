"""Which TrueType fonts get a width table, and under what names."""

# Each line has the PostScript names of the regular and of the bold, and then the names that documents use.
# A slash adds a second PostScript name: that of another release, or of an open font that was drawn to the same widths.
# A weight needs a line of its own only if its widths differ: src/font/name.rs matches "나눔고딕 Light" with 나눔고딕.
# These come with Hancom Office, Windows or Microsoft Office.
COMMON = """\
HCRBatang HCRBatang-Bold = 함초롬바탕, HCR Batang, 함초롬바탕 확장, 함초롬바탕 LVT
HCRDotum HCRDotum-Bold = 함초롬돋움, HCR Dotum, 함초롬돋움 확장, 함초롬돋움 LVT
HaansoftBatang = 한컴바탕, Haansoft Batang
HaansoftDotum = 한컴돋움, Haansoft Dotum
MalgunGothic MalgunGothicBold = 맑은 고딕, Malgun Gothic
MalgunGothic-Semilight = 맑은 고딕 Semilight
Batang = 바탕, Batang
BatangChe = 바탕체, BatangChe
Dotum = 돋움, Dotum
DotumChe = 돋움체, DotumChe
Gulim = 굴림, Gulim, 새굴림, New Gulim
GulimChe = 굴림체, GulimChe
Gungsuh = 궁서, Gungsuh
GungsuhChe = 궁서체, GungsuhChe
휴먼명조/HMKMM = 휴먼명조
휴먼고딕 = 휴먼고딕
MoeumTR-HM = 휴먼모음T, MoeumT R
YetR-HM = 휴먼옛체, Yet R
H2hdrM = HY헤드라인M, HYHeadLine M, HYHeadLine-Medium
H2gtrE/HYgtrE = HY견고딕, HYGothic-Extra
H2gtrM = HY중고딕, HYGothic-Medium
H2mjrE = HY견명조, HYMyeongJo-Extra
H2mjsM = HY신명조, HYSinMyeongJo-Medium
HYgprM/H2gprM = HY그래픽, HY그래픽M, HYGraphic-Medium
HYwulM = HY울릉도M, HY울릉도B, HYwulB
HYdnkM = HY동녘M, HY동녘B
HYhaeseo = HY해서, 한양해서
HancomGothicRegular HancomGothicBold = 한컴 고딕, Hancom Gothic
HanSantteutDotumRegular HanSantteutDotumBold = 한컴산뜻돋움, Han Santteut Dotum
HaanYGodic23 = 한컴 윤고딕 230, Haan YGodic 230
HaanYGodic24 = 한컴 윤고딕 240, Haan YGodic 240
HaanYGodic25 = 한컴 윤고딕 250, Haan YGodic 250
HaanYoonGothic720 = 한컴 윤고딕 720
HaanYoonGothic740 = 한컴 윤고딕 740
HaanYoonGothic760 = 한컴 윤고딕 760
HaanYHeadB = 한컴 윤체 B, 한컴 윤체 M, 한컴 윤체 L, Haan YHead M, Haan YHead L
HaanSomangB = 한컴 소망 B, 한컴 소망 M
HaanCjaB = 한컴 쿨재즈 B, 한컴 쿨재즈 M, 한컴 쿨재즈 L
YjTEUNTEUNBold = 양재튼튼체B
YjBACDOOBold = 양재백두체B
YjNANCHOMedium = 양재난초체M
HYbdaL = HY바다L, HY바다M
HancomSans-SemiBold = Hancom Sans SemiBold, Hancom Sans
PalatinoLinotype-Roman PalatinoLinotype-Bold = Palatino Linotype, Book Antiqua
LucidaConsole = Lucida Console
Wingdings-Regular = Wingdings
Calibri/Carlito Calibri-Bold/Carlito-Bold = Calibri, Carlito
Cambria Cambria-Bold/Cambria,Bold = Cambria, Cambria Math
Gelasio-Regular Gelasio-Bold = Georgia, Gelasio
LiberationSansNarrow LiberationSansNarrow-Bold = Arial Narrow
URWGothic-Book URWGothic-Demi = Century Gothic
URWBookman-Light URWBookman-Demi = Bookman Old Style
C059-Roman C059-Bold = Century, Century Schoolbook
ComicSansMS/ComicRelief-Regular ComicRelief-Bold = Comic Sans MS
Tahoma/WineTahoma Tahoma-Bold/Tahoma,Bold/WineTahomaBold = Tahoma
Verdana Verdana-Bold = Verdana
TrebuchetMS TrebuchetMS-Bold = Trebuchet MS
SegoeUI = Segoe UI
LucidaSansUnicode = Lucida Sans Unicode, Lucida Sans, Lucida Grande
MS-PGothic = MS PGothic
Consolas = Consolas
"""
# These are on a machine only if someone installed them.
OPTIONAL = """\
NanumGothic NanumGothicBold = 나눔고딕, NanumGothic
NanumMyeongjo NanumMyeongjoBold = 나눔명조, NanumMyeongjo
NanumBarunGothic NanumBarunGothicBold = 나눔바른고딕, NanumBarunGothic
NanumSquareR NanumSquareB = 나눔스퀘어, NanumSquare
NanumGothicCoding = 나눔고딕코딩, NanumGothicCoding
NanumSquareRoundR NanumSquareRoundB = 나눔스퀘어라운드, NanumSquareRound
NanumSquare_acR NanumSquare_acB = 나눔스퀘어_ac, NanumSquare_ac
NanumBarunpen NanumBarunpen-Bold = 나눔바른펜
NanumPen = 나눔손글씨 펜, Nanum Pen Script
NanumBrush = 나눔손글씨 붓, Nanum Brush Script
D2Coding = D2Coding, D2Coding ligature
KoPubBatang-Light KoPubBatang-Bold = KoPub바탕체, KoPubBatang, KoPubWorld바탕체, KoPubWorldBatang
KoPubDotumLight/KoPubWorldDotumMedium KoPubDotumBold = KoPub돋움체, KoPubDotum, KoPubWorld돋움체, KoPubWorldDotum
Pretendard-Regular Pretendard-Bold = Pretendard, 프리텐다드, Pretendard GOV, Pretendard JP
Pretendard-Thin = Pretendard Thin
Pretendard-ExtraLight = Pretendard ExtraLight
Pretendard-Light = Pretendard Light
Pretendard-Medium = Pretendard Medium
Pretendard-SemiBold = Pretendard SemiBold
Pretendard-ExtraBold = Pretendard ExtraBold
Pretendard-Black = Pretendard Black
HwprSans-Regular HwprSans-Bold = Noto Sans KR, Noto Sans CJK KR, Noto Sans Korean, 본고딕, 본고딕 KR, \
Source Han Sans K, Source Han Sans KR, Source Han Sans
HwprSerif-Regular HwprSerif-Bold = Noto Serif KR, Noto Serif CJK KR, 본명조, 본명조 KR, \
Source Han Serif K, Source Han Serif KR, Source Han Serif
SpoqaHanSans-Regular = SpoqaHanSans, 스포카 한 산스
SpoqaHanSansNeo-Regular SpoqaHanSansNeo-Bold = Spoqa Han Sans Neo, 스포카 한 산스 Neo
GmarketSansTTFMedium GmarketSansTTFBold = G마켓 산스, Gmarket Sans
GmarketSansTTFLight = G마켓 산스 TTF Light, G마켓 산스 Light, Gmarket Sans Light
GowunBatang-Regular GowunBatang-Bold = 고운바탕, Gowun Batang
GowunDodum-Regular = 고운돋움, Gowun Dodum
Happiness-Sans-Regular Happiness-Sans-Bold = 해피니스 산스, Happiness Sans
Happiness-Sans-Title = 해피니스 산스 타이틀
UnBatang UnBatang-Bold = 은 바탕
UnDotum UnDotum-Bold = 은 돋움
SandSm = 산돌명조 L
SandJg = 산돌고딕 M
SandTg = 산돌고딕 B
YDIYGO120 = -윤고딕120
YDIYGO130-KSCpc-EUC-H = -윤고딕130, YDIYGO130
YDIYGO310 = -윤고딕310
YDIYMjO110-KSCpc-EUC-H = -윤명조110, YDIYMjO110
BMDoHyeon = 배달의민족 도현
BMHANNA11yrsold = 배달의민족 한나는 열한살
BMJUA = 배달의민족 주아
BMKIRANGHAERANG = 배달의민족 기랑해랑
Cafe24Ssurround = 카페24 써라운드
Cafe24Supermagic-Regular = 카페24 슈퍼매직, Cafe24 Supermagic
MaplestoryLight MaplestoryBold = 메이플스토리, Maplestory
YanoljaYacheB = 야놀자 야체, 야놀자 야체 B, Yanolja Yache
NIXGONM-Vb = 닉스곤체 M 2.0, NIXGONFONTS-M V2.0
NIXGONB-Vb = 닉스곤체 B 2.0, NIXGONFONTS-B V2.0
HoonSaemaR = 1훈새마을운동 R, 1훈새마을운동, 1HoonSaemaulundong R
DXHanlgrumStd-Regular = DX하늘구름 Std, DXHanlgrumStd
Gaeul = 가을체
CascadiaMonoRoman = Cascadia Mono, Cascadia Code
Menlo-Regular/DejaVuSansMono = Menlo, DejaVu Sans Mono
DejaVuSans DejaVuSans-Bold = DejaVu Sans
DejaVuSerif DejaVuSerif-Bold = DejaVu Serif
Roboto-Regular Roboto-Bold = Roboto
Inter-Regular = Inter
OpenSans-Regular = Open Sans
NotoSans = Noto Sans
"""
# Fonts of one foundry, which agree on the widths of their signs.
SIBLINGS = [
    ["함초롬바탕", "함초롬돋움"],
    ["한컴바탕", "한컴돋움"],
    ["바탕", "돋움", "굴림", "궁서"],
    ["바탕체", "돋움체", "굴림체", "궁서체"],
    ["휴먼명조", "휴먼고딕"],
    ["hy신명조", "hy중고딕", "hy헤드라인m", "hy견고딕", "hy견명조", "hy그래픽", "hy울릉도m"],
]
# A weight that was hardly ever printed, and the two that it lies midway between.
MIDWAY = {
    "한컴윤고딕240": ("한컴윤고딕230", "한컴윤고딕250"),
    "한컴윤고딕740": ("한컴윤고딕720", "한컴윤고딕760"),
}
