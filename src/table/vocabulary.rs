//! The usual English, German and Japanese names of columns.

use super::header::Header;
use crate::spec::{Measure, Role};
use crate::units::Dimension;

/// Whether folded `text` has one of the space-separated `terms`.
///
/// A term matches a whole word; `*term` also the end of a compound; Japanese matches anywhere.
pub fn mentions(text: &str, terms: &str) -> bool {
    let words: Vec<&str> = text
        .split(|letter: char| !letter.is_alphanumeric())
        .collect();
    let may_be_japanese = !text.is_ascii();
    terms
        .split_ascii_whitespace()
        .any(|term| match term.strip_prefix('*') {
            Some(ending) => words.iter().any(|word| word.ends_with(ending)),
            None if may_be_japanese && term.starts_with(|letter| letter > '\u{3000}') => {
                text.contains(term)
            }
            None => words.contains(&term),
        })
}

/// Whether folded `text` is one of the `|`-separated `phrases`.
pub fn is_one_of(text: &str, phrases: &str) -> bool {
    phrases.split('|').any(|phrase| phrase == text)
}

/// Columns about a measurement, or about something else than the test.
const ASIDES: &str = "sd std stdev deviation error uncert uncertainty source flag quality tolerance speed modulus \
    *abweichung *modul cure curing glass tg preload vorkraft yield streckspannung 偏差 硬化 速度 降伏";
/// Columns in a condition's unit that are never that condition.
const BYSTANDERS: &str = "dew dewpt dewpoint td taupunkt taupunkttemperatur feuchtkugeltemperatur battery batterie 露点 湿球 電池";
/// What was aimed at, or what the instrument itself felt: perhaps the best there is, but not without asking.
const STAND_INS: &str = "set setpoint target nominal internal soll sollwert solltemperatur sollfeuchte sollfestigkeit 設定 目標 規格 内部";
const UPPER: &str = "upper end to until bis obere ende 上限";

/// The first entry that a name mentions decides, so "cycle count" is cycles and not a count.
const NAMES: &[(Role, &str)] = &[
    (
        Role::Swing,
        "swing δt deltat delta *hub temperaturdifferenz 温度差 温度幅 温度振幅",
    ),
    (
        Role::Uptake,
        "uptake gain absorption *aufnahme *zunahme 吸水 質量増加 重量増加",
    ),
    (
        Role::Strength,
        "strength retention *festigkeit *festigkeiten 強度 強さ 保持率",
    ),
    (
        Role::Humidity,
        "humidity rh rhum hum relhum *feuchte *feuchtigkeit rf upm 湿度",
    ),
    (
        Role::Temperature,
        "temperature temp bulb drybulb *temperatur tt tmk 温度 気温",
    ),
    (
        Role::Stress,
        "stress voltage *spannung *spannungsamplitude amplitude 応力 電圧",
    ),
    (
        Role::Cycles,
        "cycles cycle kilocycles kcycles megacycles *zyklen *zyklenzahl zyklus *lastwechsel *spielzahl *lastspiele \
         *schwingspiele 繰返し 繰り返し 繰返 サイクル 回数",
    ),
    (
        Role::Time,
        "time duration hours days weeks life lifetime age *zeit *dauer stunden tage 時間 期間 日数 寿命",
    ),
    (
        Role::Status,
        "status censored censoring censor event runout outcome failed durchläufer zustand ステータス 打切 打ち切",
    ),
    (
        Role::Count,
        "count quantity qty anzahl stückzahl 個数 数量 件数",
    ),
    (Role::Batch, "batch lot charge los ロット バッチ"),
];

const FORCES: &str = "fmax force load *kraft *last 荷重 試験力";

pub fn is_bystander(header: &Header) -> bool {
    mentions(&header.whole, BYSTANDERS)
}

fn is_aside(header: &Header) -> bool {
    mentions(&header.whole, ASIDES) || is_bystander(header)
}

/// Whether a hint may offer the column as a single specimen's value or peak.
pub fn is_eligible(header: &Header) -> bool {
    let lesser = "mean average min minimum ratio mittelwert mittelspannung unterspannung 平均 最小";
    !is_aside(header) && !mentions(&header.name, lesser)
}

/// A stress at break, by its name or its symbol. It beats a force, since it has the specimen's own area in it.
pub fn is_breaking_stress(header: &Header) -> bool {
    let is_symbol = header.name.starts_with(['σ', 'τ']) || header.name == "rm";
    is_eligible(header)
        && (usual_role(header) == Some(Role::Stress)
            || (is_symbol && header.unit(&[Dimension::Stress]).is_some()))
}

/// The role that a header names beyond doubt.
pub fn usual_role(header: &Header) -> Option<Role> {
    if is_aside(header) || mentions(&header.whole, STAND_INS) {
        return None;
    }
    let role = NAMES
        .iter()
        .find(|(_, terms)| mentions(&header.name, terms))?
        .0;
    let has_unit = |dimension| header.unit(&[dimension]).is_some();
    let is_upper = mentions(&header.whole, UPPER)
        && !mentions(
            &header.whole,
            "failure rupture fracture break bruch ausfall",
        );
    match role {
        Role::Strength if mentions(&header.whole, "mean average avg mittelwert mittlere 平均") => {
            None
        }
        Role::Stress
            if mentions(
                &header.name,
                "mean min minimum ratio mittelspannung unterspannung 平均 最小 応力比",
            ) =>
        {
            None
        }
        Role::Humidity if mentions(&header.whole, "absolute abs 絶対") => None,
        Role::Temperature if mentions(&header.name, "range") => Some(Role::Swing),
        Role::Temperature if mentions(&header.name, "wet 湿球") => None,
        Role::Time if mentions(&header.name, "date uhrzeit") && !has_unit(Dimension::Time) => None,
        Role::Time
            if header
                .unit(&[Dimension::Count])
                .is_some_and(|unit| unit.1.len() > 2) =>
        {
            Some(Role::Cycles)
        }
        Role::Time if is_upper => Some(Role::TimeUpper),
        Role::Cycles if is_upper => Some(Role::CyclesUpper),
        _ => Some(role),
    }
}

/// Whether the header could mean `role`, where no column has its usual name.
pub fn may_be(header: &Header, role: Role) -> bool {
    let has_unit = |dimensions: &[Dimension]| header.unit(dimensions).is_some();
    let is_force = is_eligible(header)
        && mentions(&header.name, FORCES)
        && !mentions(&header.whole, STAND_INS)
        && !has_unit(&[Dimension::Length, Dimension::Time, Dimension::Percent]);
    match role {
        Role::Strength => is_force,
        Role::Stress => is_force || is_one_of(&header.name, "s|σ|τ|smax|σmax|τmax"),
        Role::Temperature => {
            is_one_of(&header.name, "t|θ|ϑ|°c|°f|celsius|fahrenheit")
                && has_unit(&[Dimension::Temperature])
        }
        Role::Humidity => is_one_of(&header.name, "r.h.|r.f.|r. f.|φ"),
        Role::Status => is_one_of(
            &header.name.replace('?', ""),
            "bruch|gebrochen|broken|break|破断",
        ),
        Role::Time => header.name == "t" && header.unit(&[Dimension::Time]).is_some(),
        Role::Cycles => is_one_of(&header.name, "n|nf|n_f") && !header.whole.contains('/'),
        Role::Count => {
            mentions(&header.name, "number") && mentions(&header.name, "units specimens failures")
        }
        _ => false,
    }
}

/// What a stress header says its numbers are, where that is not a peak.
pub fn stated_measure(header: &Header) -> Option<Measure> {
    match &header.whole {
        text if mentions(
            text,
            "*amplitude amp ampl alternating *ausschlag ausschlagspannung sa σa τa 振幅",
        ) =>
        {
            Some(Measure::Amplitude)
        }
        text if mentions(text, "range *schwingbreite δσ δτ δs 範囲") => Some(Measure::Range),
        _ => None,
    }
}

/// The units that the German weather service documents for its column codes.
pub fn documented_unit(header: &Header) -> Option<&'static str> {
    match &header.whole {
        code if is_one_of(code, "tt_tu|tt_10|tmk") => Some("°C"),
        code if is_one_of(code, "rf_tu|rf_10|upm") => Some("%"),
        _ => None,
    }
}

pub fn is_date(header: &Header) -> bool {
    mentions(
        &header.name,
        "date datetime timestamp *datum zeitstempel zeitpunkt 日時 年月日 日付",
    )
}

pub fn is_clock(header: &Header) -> bool {
    !is_date(header)
        && mentions(&header.name, "time *zeit 時刻 時間")
        && !mentions(&header.name, "zone 日照")
}

/// The parts of a timestamp that is spread over columns, in order.
pub const CALENDAR: [&str; 5] = [
    "year|jahr|年",
    "month|monat|月",
    "day|tag|日",
    "hour|stunde|時",
    "minute|分",
];

/// The Japan Meteorological Agency's subheaders of columns that are not readings.
pub fn is_quality_note(cell: &str) -> bool {
    is_one_of(cell, "品質情報|均質番号|現象なし情報")
}
