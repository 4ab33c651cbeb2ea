//! The English, German and Japanese words that the reader knows, in their folded form.

use super::matching::{Phrases, Terms};
use crate::spec::raw::Role;

// The usual names of roles.

/// The first entry that a name mentions decides, so "cycle count" is cycles and not a count.
pub const ROLE_NAMES: &[(Role, Terms)] = &[
    (Role::Swing, Terms(&[
        "swing", "δt", "deltat", "delta", "*hub", "temperaturdifferenz", "温度差", "温度幅",
        "温度振幅",
    ])),
    (Role::Uptake, Terms(&[
        "uptake", "gain", "absorption", "*aufnahme", "*zunahme", "吸水", "質量増加", "重量増加",
    ])),
    (Role::Strength, Terms(&[
        "strength", "retention", "*festigkeit", "*festigkeiten", "強度", "強さ", "保持率",
    ])),
    (Role::Humidity, Terms(&[
        "humidity", "*relativehumidity", "rh", "rhum", "hum", "relhum", "*feuchte", "*feuchtigkeit", "rf", "upm",
        "湿度",
    ])),
    (Role::Temperature, Terms(&[
        "temperature", "temp", "bulb", "drybulb", "*drybulbtemperature", "*temperatur", "tt", "tmk", "温度", "気温",
    ])),
    (Role::Stress, Terms(&[
        "stress", "voltage", "*spannung", "*spannungsamplitude", "amplitude", "応力", "電圧",
    ])),
    (Role::Cycles, Terms(&[
        "cycles", "cycle", "kilocycles", "kcycles", "megacycles", "*zyklen", "*zyklenzahl",
        "zyklus", "*lastwechsel", "*spielzahl", "*lastspiele", "*schwingspiele", "繰返し",
        "繰り返し", "繰返", "サイクル", "回数",
    ])),
    (Role::Time, Terms(&[
        "time", "duration", "hours", "days", "weeks", "life", "lifetime", "age", "*zeit", "*dauer",
        "stunden", "tage", "時間", "期間", "日数", "寿命",
    ])),
    (Role::Status, Terms(&[
        "status", "censored", "censoring", "censor", "event", "runout", "outcome", "failed",
        "durchläufer", "zustand", "ステータス", "打切", "打ち切",
    ])),
    (Role::Count, Terms(&[
        "count", "quantity", "qty", "anzahl", "stückzahl", "個数", "数量", "件数",
    ])),
    (Role::Batch, Terms(&["batch", "lot", "charge", "chargen", "chargennummer", "chargennr", "los", "losnummer", "losnr", "ロット", "バッチ"])),
];

// Words that change what such a name means.

/// Columns about a measurement, or about something else than the test.
pub const ASIDES: Terms = Terms(&[
    "sd", "std", "stdev", "deviation", "error", "uncert", "uncertainty", "source", "flag", "attributes",
    "quality", "tolerance", "speed", "modulus", "*abweichung", "*modul", "cure", "curing", "glass",
    "tg", "preload", "vorkraft", "yield", "streckspannung", "偏差", "硬化", "速度", "降伏",
]);
/// Columns in a condition's unit that are never that condition.
pub const BYSTANDERS: Terms = Terms(&[
    "dew", "dewpt", "dewpoint", "td", "taupunkt", "taupunkttemperatur", "feuchtkugeltemperatur",
    "battery", "batterie", "露点", "湿球", "電池",
]);
/// What was aimed at, or what the instrument itself felt: not to be used without asking.
pub const STAND_INS: Terms = Terms(&[
    "set", "setpoint", "target", "nominal", "internal", "soll", "sollwert", "solltemperatur",
    "sollfeuchte", "sollfestigkeit", "設定", "目標", "規格", "内部",
]);
pub const UPPER_LIMIT: Terms = Terms(&[
    "upper", "end", "to", "until", "bis", "obere", "ende", "上限",
]);
/// "Time to failure" is no upper limit.
pub const FAILURE: Terms = Terms(&["failure", "rupture", "fracture", "break", "bruch", "ausfall"]);
pub const MEAN_STRENGTH: Terms = Terms(&[
    "mean", "average", "avg", "mittelwert", "mittlere", "平均",
]);
pub const STRESS_BELOW_PEAK: Terms = Terms(&[
    "mean", "min", "minimum", "ratio", "mittelspannung", "unterspannung", "平均", "最小", "応力比",
]);
/// Neither one specimen's result nor a peak.
pub const NO_SINGLE_VALUE: Terms = Terms(&[
    "mean", "average", "min", "minimum", "ratio", "mittelwert", "mittelspannung", "unterspannung",
    "平均", "最小",
]);
pub const ABSOLUTE_HUMIDITY: Terms = Terms(&["absolute", "abs", "絶対"]);
pub const TEMPERATURE_RANGE: Terms = Terms(&["range"]);
pub const WET_BULB: Terms = Terms(&["wet", "湿球"]);
pub const POINT_IN_TIME: Terms = Terms(&["date", "uhrzeit"]);
pub const AMPLITUDE: Terms = Terms(&[
    "*amplitude", "amp", "ampl", "alternating", "*ausschlag", "ausschlagspannung", "sa", "σa",
    "τa", "振幅",
]);
pub const STRESS_RANGE: Terms = Terms(&["range", "*schwingbreite", "δσ", "δτ", "δs", "範囲"]);
pub const MULTIPLES: Terms = Terms(&[
    "k", "thousand", "thousands", "million", "millions", "tsd", "mio", "千", "万",
]);

// Names that count only where no column has the usual one.

pub const FORCES: Terms = Terms(&["fmax", "force", "load", "*kraft", "*last", "荷重", "試験力"]);
pub const STRESS_SYMBOLS: Phrases = Phrases(&["s", "σ", "τ", "smax", "σmax", "τmax"]);
pub const TEMPERATURE_SYMBOLS: Phrases = Phrases(&[
    "t", "θ", "ϑ", "°c", "°f", "celsius", "fahrenheit",
]);
pub const HUMIDITY_SYMBOLS: Phrases = Phrases(&["r.h.", "r.f.", "r. f.", "φ"]);
pub const CYCLES_SYMBOLS: Phrases = Phrases(&["n", "nf", "n_f"]);
pub const BROKEN: Phrases = Phrases(&["bruch", "gebrochen", "broken", "break", "破断"]);
/// With one of `COUNTED_THINGS`, a count.
pub const NUMBER_OF: Terms = Terms(&["number"]);
pub const COUNTED_THINGS: Terms = Terms(&["units", "specimens", "failures"]);
/// The header of a column that names the rows.
pub const ROW_LABELS: Terms = Terms(&[
    "specimen", "sample", "probe", "no", "nr", "id", "timestamp", "試験片", "番号",
]);

// Columns that go with the results.

pub const DEVIATION: Terms = Terms(&[
    "sd", "std", "stdev", "stddev", "deviation", "standardabweichung", "standardabw", "stabw",
    "stdabw", "標準偏差",
]);
pub const DEVIATION_SYMBOLS: Phrases = Phrases(&["s", "σ", "s.d.", "σn-1"]);
pub const RELATIVE_DEVIATION: Terms = Terms(&["cv", "cov", "vk", "variation", "variationskoeffizient", "変動係数"]);
pub const STANDARD_ERROR: Terms = Terms(&["se", "sem", "error", "err", "ci", "*fehler", "誤差"]);
/// A deviation of the mean is a standard error, and a relative one may be a fraction or in %.
pub const NO_PLAIN_DEVIATION: Terms = Terms(&["mean", "mittelwerts", "mittelwertes", "rel", "relative", "rsd", "相対"]);
pub const COUNT_SYMBOLS: Phrases = Phrases(&["n", "n数", "specimens", "replicates", "probenzahl", "試験数", "本数"]);
pub const WIDTH: Terms = Terms(&["width", "*breite", "幅"]);
pub const THICKNESS: Terms = Terms(&["thickness", "*dicke", "厚"]);
pub const OVERLAP: Terms = Terms(&[
    "overlap", "lap", "überlappung", "überlappungslänge", "überlapplänge", "klebelänge",
    "kleblänge", "fügelänge", "重ね", "ラップ", "接着長", "重なり",
]);
/// With one of `LENGTH`, an overlap.
pub const BONDED: Terms = Terms(&["bond", "bonded", "joint", "glue"]);
pub const LENGTH: Terms = Terms(&["length"]);
/// An area that is not the bond's.
pub const OTHER_AREAS: Terms = Terms(&["section", "sectional", "s0", "*querschnitt", "querschnittsfläche", "void", "voids", "断面"]);
pub const MASS: Terms = Terms(&["mass", "weight", "m", "*masse", "*gewicht", "質量", "重量", "重さ"]);
pub const LOAD_RATIO: Terms = Terms(&["spannungsverhältnis", "lastverhältnis", "応力比", "荷重比"]);
pub const LOAD_RATIO_NAMES: Phrases = Phrases(&[
    "r", "r ratio", "r-ratio", "r_ratio", "r value", "r-value", "r-wert", "load ratio",
    "load_ratio", "stress ratio", "stress_ratio", "load ratio r", "stress ratio r",
]);
pub const LOWEST: Terms = Terms(&["min", "minimum", "tmin", "tnk", "low", "lowest", "tiefstwert", "tiefsttemperatur", "minimaltemperatur", "最低", "最小"]);
pub const HIGHEST: Terms = Terms(&["max", "maximum", "tmax", "txk", "fmax", "high", "highest", "peak", "höchstwert", "höchsttemperatur", "maximaltemperatur", "maximalkraft", "höchstkraft", "最高", "最大"]);
/// Weather services' names for a day's temperatures, which come without a unit.
pub const TEMPERATURE_CODES: Phrases = Phrases(&["min", "max", "tmin", "tmax", "tnk", "txk", "t2m_min", "t2m_max"]);
/// Temperatures that are not the air's.
pub const OTHER_TEMPERATURES: Terms = Terms(&["apparent", "soil", "ground", "grass", "*boden", "地面", "起時"]);
pub const DEW_POINT: Terms = Terms(&["dew", "dewp", "dewpt", "dewpoint", "*dewpointtemperature", "td", "t2mdew", "taupunkt", "taupunkttemperatur", "露点"]);
pub const SENSORS: Terms = Terms(&[
    "sensor", "logger", "station", "stations", "channel", "device", "location", "serial", "kanal",
    "messstelle", "gerät", "standort", "センサ", "地点", "場所", "機器",
]);
/// What a test machine records beside the load.
pub const CURVE_AXES: Terms = Terms(&[
    "extension", "displacement", "stroke", "crosshead", "position", "travel", "strain",
    "elongation", "*weg", "*dehnung", "変位", "ストローク", "伸び", "ひずみ",
]);
/// Labels that describe a result or its batch, and so must not be used to select specimens.
pub const NO_GROUPS: Terms = Terms(&[
    "mode", "failure", "fracture", "cohesive", "remark", "remarks", "comment", "comments", "note",
    "notes", "result", "bruchbild", "bruchart", "versagensart", "bemerkung", "bemerkungen",
    "kommentar", "破壊", "備考", "判定",
]);

// The headers of results that are spread over columns.

pub const UNAGED: Terms = Terms(&[
    "initial", "unaged", "unexposed", "control", "controls", "reference", "ref", "baseline",
    "referenz", "ungealtert", "ausgangswert", "anfangswert", "ausgangszustand", "初期", "未処理",
    "未劣化", "ブランク",
]);
pub const AT_ROOM: Terms = Terms(&["rt", "ambient", "室温", "常温"]);
/// Words that may stand beside a quantity or a number, and add nothing.
pub const HEADER_FILLERS: Terms = Terms(&[
    "at", "after", "for", "in", "and", "aged", "ageing", "aging", "rh", "r", "h", "f", "rf", "t",
    "x", "bei", "nach", "und", "n", "no", "nr", "specimen", "sample", "test", "rep", "replicate",
    "value", "probe", "wert", "messung", "versuch", "後", "試験片", "試料", "回目", "本目",
]);

// Units that tell of a test condition under an unknown name, without their spaces.

pub const TEMPERATURE_UNITS: Phrases = Phrases(&["°c", "degc", "°f", "degf"]);
pub const HUMIDITY_UNITS: Phrases = Phrases(&["%rh", "%rf"]);
pub const STRESS_UNITS: Phrases = Phrases(&["mpa", "n/mm2", "psi", "ksi"]);
pub const HUMIDITY_OF_ANY_KIND: Terms = Terms(&["humidity", "*feuchte", "湿度"]);

// Dates and times.

pub const DATE: Terms = Terms(&[
    "date", "datetime", "timestamp", "*datum", "zeitstempel", "zeitpunkt", "日時", "年月日",
    "日付",
]);
pub const CLOCK: Terms = Terms(&["time", "*zeit", "時刻", "時間"]);
pub const NO_CLOCK: Terms = Terms(&["zone", "日照"]);
pub const YEAR: Phrases = Phrases(&["year", "jahr", "年"]);
pub const MONTH: Phrases = Phrases(&["month", "monat", "月"]);
pub const DAY: Phrases = Phrases(&["day", "tag", "日"]);
pub const HOUR: Phrases = Phrases(&["hour", "stunde", "時"]);
pub const MINUTE: Phrases = Phrases(&["minute", "分"]);
pub const DAY_OF_YEAR: Phrases = Phrases(&["doy", "jday", "yday", "day of year", "day_of_year", "julian day", "jahrestag", "通日"]);
/// The last row of a table of monthly normals.
pub const WHOLE_YEAR: Phrases = Phrases(&["year", "annual", "jahr", "年", "年間", "全年"]);
/// The parts of a timestamp that is spread over columns, in order.
pub const CALENDAR: [Phrases; 5] = [YEAR, MONTH, DAY, HOUR, MINUTE];
/// How the name of each month begins.
pub const MONTH_PREFIXES: [&[&str]; 12] = [
    &["jan"], &["feb"], &["mar", "mär", "mrz"], &["apr"], &["may", "mai"], &["jun"],
    &["jul"], &["aug"], &["sep"], &["oct", "okt"], &["nov"], &["dec", "dez"],
];
pub const BEFORE_NOON: Phrases = Phrases(&["am", "a", "vorm"]);
pub const AFTER_NOON: Phrases = Phrases(&["pm", "p", "nachm"]);
/// As in "p.m.", "14 h" and ISO 8601.
pub const LETTERS_IN_TIMES: Phrases = Phrases(&["m", "h", "t", "z"]);

// Weather services and test machines.

/// The German weather service's codes for columns in °C.
pub const DWD_TEMPERATURES: Phrases = Phrases(&["tt_tu", "tt_10", "tmk", "tnk", "txk"]);
/// And for those in %.
pub const DWD_HUMIDITIES: Phrases = Phrases(&["rf_tu", "rf_10", "upm"]);
/// The Japan Meteorological Agency's subheaders of columns that are not readings.
pub const JMA_QUALITY_NOTES: Phrases = Phrases(&["品質情報", "均質番号", "現象なし情報"]);
/// The labels of rows that test machines put between the header and the results.
pub const SETTINGS_ROWS: Phrases = Phrases(&[
    "parameter", "parameters", "pass/fail", "パラメータ", "合否判定",
]);

// Cells.

pub const NO_VALUE: Phrases = Phrases(&[
    "", "-", "--", "---", "na", "n/a", "n.a.", "nan", "k.a.", "///", "欠測",
]);
pub const DITTO: Phrases = Phrases(&[
    "〃", "\"", "''", "↑", "ditto", "do.", "same", "as above", "dito", "dto.", "s.o.", "wie oben", "同上", "同じ",
]);
/// Looked for anywhere in a cell.
pub const FELL_APART: [&str; 15] = [
    "fell apart", "fell off", "came apart", "came off", "debonded", "auseinandergefallen", "abgefallen", "zerfallen", "abgelöst", "自然剥離", "前に剥離", "中に剥離", "剥がれ", "はがれ", "脱落",
];
pub const ROOM_TEMPERATURE: Phrases = Phrases(&["rt", "r.t.", "ambient", "室温", "常温"]);
/// Units in which results run to thousands.
pub const SMALL_UNITS: Phrases = Phrases(&["n", "psi", "kpa", "lbf"]);
pub const FAILED: Phrases = Phrases(&[
    "failed", "failure", "fail", "fracture", "fractured", "broken", "broke", "rupture", "ruptured",
    "bruch", "gebrochen", "ausfall", "ausgefallen", "versagt", "破断", "破壊", "故障",
]);
pub const RAN_OUT: Phrases = Phrases(&[
    "runout", "run-out", "run out", "censored", "suspended", "suspension", "survived", "survivor",
    "unbroken", "no failure", "no break", "not failed", "not broken", "durchläufer",
    "durchlaeufer", "durchlaufer", "dl", "kein bruch", "ohne bruch", "nicht gebrochen", "zensiert",
    "未破断", "非破断", "未破壊", "破断せず", "破断なし", "打切り", "打ち切り",
]);
pub const RUN_OUT_IN_REMARK: Terms = Terms(&["runout", "durchläufer", "censored", "未破断"]);

/// Headers under which a yes means a run-out,
pub const ASKS_IF_RAN_OUT: Phrases = Phrases(&[
    "runout", "run-out", "run out", "run_out", "runouts", "run-outs", "survived", "unbroken",
    "suspended", "no failure", "no break", "not failed", "not broken", "durchläufer",
    "durchlaeufer", "kein bruch", "ohne bruch", "nicht gebrochen", "未破断", "非破断", "未破壊",
]);
/// those under which it does too, while programs disagree on what 1 means,
pub const ASKS_IF_CENSORED: Phrases = Phrases(&["censored", "censor", "zensiert", "打切り", "打ち切り"]);
/// and those under which it means a failure.
pub const ASKS_IF_FAILED: Phrases = Phrases(&[
    "fracture", "fractured", "failure", "failed", "broken", "break", "rupture", "ruptured", "bruch",
    "gebrochen", "ausfall", "破断", "破壊",
]);
pub const YES: Phrases = Phrases(&["yes", "y", "true", "x", "ja", "j", "wahr", "はい", "有", "有り", "あり", "✓"]);
pub const NO: Phrases = Phrases(&["no", "n", "false", "nein", "falsch", "いいえ", "無", "無し", "なし"]);

// The labels of summary rows.

/// Words that make a label a summary's, whatever stands beside them.
pub const STATISTICS: Terms = Terms(&[
    "mean", "average", "avg", "median", "stdev", "stddev", "deviation", "variance", "variation",
    "mittelwert", "durchschnitt", "standardabweichung", "standardabw", "stabw", "varianz",
    "variationskoeffizient", "grösstwert", "kleinstwert", "sollwert", "grenzwert", "fraktil",
    "vertrauensbereich", "平均", "標準偏差", "変動係数", "中央値", "最大値", "最小値", "合計",
    "規格", "判定基準", "ばらつき",
]);
pub const DOTTED_STATISTICS: Phrases = Phrases(&["s.d.", "c.v."]);
/// Words that do so only among their own kind: "30 min" and "SD-4" are specimens' labels.
pub const SHORT_STATISTICS: Phrases = Phrases(&[
    "sd", "std", "dev", "cv", "cov", "min", "max", "minimum", "maximum", "total", "subtotal",
    "sum", "count", "range", "ave", "target", "limit", "lsl", "usl", "cpk", "mw", "vk", "abw",
    "stdabw", "mittel", "summe", "gesamt", "anzahl", "spannweite", "minimalwert", "maximalwert",
    "soll", "anforderung", "ugw", "ogw", "最大", "最小", "計", "小計", "総計", "個数", "範囲",
    "分散", "n数", "ø", "⌀", "x̄", "σ", "σn", "ν", "μ",
]);
/// Words that may stand among those.
pub const STATISTICS_FILLERS: Phrases = Phrases(&[
    "", "value", "values", "wert", "of", "specimens", "grand", "overall", "spec", "lower", "upper",
    "st", "s", "d", "c", "v", "n", "mpa",
]);
pub const STATISTICS_LETTERS: Phrases = Phrases(&["x", "s", "n", "v", "r", "m"]);
pub const NOTES_ON_EXTREMES: Terms = Terms(&[
    "min", "max", "minimum", "maximum", "最小", "最大", "below", "above",
]);

// How a specimen broke. The names of modes stand without the `MODE_FILLERS`, and the codes are those of ISO 10365.

pub const COHESIVE: Phrases = Phrases(&[
    "cf", "scf", "tcf", "tlc", "coh", "cohesive", "cohesion", "special cohesive", "thin layer cohesive",
    "cohesive in adhesive", "kohäsions", "kohäsion", "kohäsiv", "kohäsiver", "kohäsives", "kohaesions",
    "kohaesiv", "substratnaher kohäsions", "substratnah kohäsiv", "凝集", "薄層凝集", "接着剤凝集",
]);
pub const INTERFACIAL: Phrases = Phrases(&[
    "af", "adh", "adhesive", "adhesion", "interfacial", "interface", "adhäsions", "adhäsion", "adhäsiv",
    "adhäsiver", "adhäsives", "adhaesions", "adhaesiv", "grenzflächen", "界面", "接着",
]);
pub const SUBSTRATE: Phrases = Phrases(&[
    "sf", "csf", "df", "substrate", "adherend", "stock", "cohesive substrate", "delamination", "fügeteil",
    "fuegeteil", "substrat", "kohäsiver fügeteil", "delaminations", "材料", "材", "母材", "基材", "被着材",
    "被着体",
]);
/// Whole words, or the ends of compounds.
pub const MODE_FILLERS: Phrases = Phrases(&[
    "failure", "fracture", "break", "mode", "share", "percent", "percentage", "area", "rate", "bruch",
    "versagen", "anteil", "bild", "破壊", "破断", "剥離", "はく離", "破", "率", "割合",
]);
/// Beside a mode, they say that it has over half of the surface.
pub const MOSTLY: [&str; 11] = [
    "mostly", "mainly", "predominantly", "largely", "überwiegend", "vorwiegend", "主に", "ほぼ", "主体", "大部分が", "主として",
];
pub const MODE_HEADERS: Terms = Terms(&["failure", "fracture", "bruch", "versagen", "破壊", "破面"]);
/// With one of `MODE_HEADERS`, a column of failure modes,
pub const KINDS: Terms = Terms(&["mode", "modes", "type", "pattern", "surface", "locus", "形態", "モード", "状態", "様式", "形式"]);
/// as these are by themselves.
pub const FAILURE_MODES: Terms = Terms(&["failuremode", "*bruchbild", "bruchart", "bruchtyp", "bruchform", "versagensart", "versagensbild"]);

// What else ageing changes.

pub const PROPERTY: Phrases = Phrases(&["property", "eigenschaft", "kennwert", "特性", "特性値", "物性値"]);
pub const PROPERTIES: Terms = Terms(&[
    "elongation", "modulus", "hardness", "shore", "*dehnung", "*modul", "*härte", "伸び", "弾性率", "モジュラス",
    "硬さ", "硬度",
]);

/// Marks under the mode in which a specimen broke.
pub const TICKS: Phrases = Phrases(&["x", "✓", "✔", "○", "〇", "●"]);
