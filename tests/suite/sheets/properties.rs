//! One data set gives one result, in every shape, language and type of file, however it is saved.

use proptest::prelude::*;
use proptest::sample::select;

use super::books::{ods, xlsx};
use super::*;
use crate::evidence::specs::AGES;
use crate::simulation::Lab;

#[derive(Clone, Copy, Debug)]
struct Language {
    title: &'static str,
    temperature: &'static str,
    time: &'static str,
    strength: &'static str,
    /// The headers of the mean, the SD and n.
    summary: &'static str,
    specimen: &'static str,
    unaged: &'static str,
    hours: &'static str,
    celsius: &'static str,
    legacy_encoding: &'static encoding_rs::Encoding,
}

fn languages() -> [Language; 3] {
    [
        Language {
            title: "Simulated results",
            temperature: "Temperature [°C]",
            time: "Time [h]",
            strength: "Lap shear strength [MPa]",
            summary: "Mean strength [MPa],SD [MPa],n",
            specimen: "Specimen",
            unaged: "Initial",
            hours: " h",
            celsius: " °C",
            legacy_encoding: encoding_rs::WINDOWS_1252,
        },
        Language {
            title: "Simulierte Prüfergebnisse",
            temperature: "Temperatur [°C]",
            time: "Dauer [h]",
            strength: "Zugscherfestigkeit [N/mm²]",
            summary: "Mittlere Festigkeit [N/mm²],Standardabweichung [N/mm²],Anzahl",
            specimen: "Probe",
            unaged: "Referenz",
            hours: " Stunden",
            celsius: " °C",
            legacy_encoding: encoding_rs::WINDOWS_1252,
        },
        Language {
            title: "模擬データ",
            temperature: "温度（℃）",
            time: "時間（h）",
            strength: "せん断強度（MPa）",
            summary: "平均強度（MPa）,標準偏差（MPa）,個数",
            specimen: "試験片",
            unaged: "初期",
            hours: "時間",
            celsius: "℃",
            legacy_encoding: encoding_rs::SHIFT_JIS,
        },
    ]
}

#[derive(Clone, Copy, Debug)]
enum Shape {
    Long,
    WrittenOnce,
    Wide,
    TwoHeaderRows,
    Replicates,
    Summaries,
    Stacked,
    Range,
}

const SHAPES: [Shape; 8] = [
    Shape::Long,
    Shape::WrittenOnce,
    Shape::Wide,
    Shape::TwoHeaderRows,
    Shape::Replicates,
    Shape::Summaries,
    Shape::Stacked,
    Shape::Range,
];

/// The specimens of one oven and age.
struct Group {
    celsius: f64,
    hours: f64,
    strengths: Vec<f64>,
}

/// Oven by oven, with strengths to two decimals.
fn campaign(seed: u64, replicates: usize) -> Vec<Group> {
    let mut lab = Lab::new(seed);
    let mut group = |(celsius, hours)| {
        let strength = |_| (100.0 * (aged(celsius, hours, 2) + 0.6 * lab.normal())).round() / 100.0;
        let strengths = (0..replicates).map(strength).collect();
        Group {
            celsius,
            hours,
            strengths,
        }
    };
    OVENS
        .into_iter()
        .flat_map(|celsius| AGES.map(|hours| (celsius, hours)))
        .map(&mut group)
        .collect()
}

fn specimens(groups: &[Group]) -> impl Iterator<Item = (&Group, usize)> {
    groups
        .iter()
        .flat_map(|group| (0..group.strengths.len()).map(move |each| (group, each)))
}

/// The text of one file, and the keys that its `data` needs.
struct Part {
    text: String,
    keys: String,
}

fn parts(groups: &[Group], shape: Shape, language: Language) -> Vec<Part> {
    let Language {
        temperature,
        time,
        strength,
        specimen,
        ..
    } = language;
    let replicates = groups[0].strengths.len();
    let ages = cells(AGES.map(|hours| match hours {
        0.0 => language.unaged.to_owned(),
        _ => format!("{hours}{}", language.hours),
    }));
    let across =
        |groups: &[Group], each: usize| cells(groups.iter().map(|group| group.strengths[each]));
    let long_head = format!("{temperature},{time},{strength}");
    let long_row =
        |(group, each): (&Group, usize)| cells([group.celsius, group.hours, group.strengths[each]]);
    let text = match shape {
        Shape::Long => lines(&long_head, specimens(groups), long_row),
        Shape::WrittenOnce => lines(&long_head, specimens(groups), |(group, each)| match each {
            0 => long_row((group, each)),
            _ => format!(",,{}", group.strengths[each]),
        }),
        Shape::Wide => {
            let rows = groups
                .chunks(AGES.len())
                .flat_map(|oven| (0..replicates).map(move |each| (oven, each)));
            lines(
                &format!("{strength}\n{temperature},{ages}"),
                rows,
                |(oven, each)| format!("{},{}", oven[0].celsius, across(oven, each)),
            )
        }
        Shape::TwoHeaderRows => {
            let ovens = cells(OVENS.map(|celsius| format!("{celsius}{},,,", language.celsius)));
            let head = format!("{strength}\n,{ovens}\n{specimen},{}", cells([&ages; 3]));
            lines(&head, 0..replicates, |each| {
                format!("{},{}", each + 1, across(groups, each))
            })
        }
        Shape::Replicates => {
            let numbered = cells((1..=replicates).map(|no| format!("{specimen} {no}")));
            lines(
                &format!("{strength}\n{temperature},{time},{numbered}"),
                groups,
                |group| {
                    format!(
                        "{},{},{}",
                        group.celsius,
                        group.hours,
                        cells(&group.strengths)
                    )
                },
            )
        }
        Shape::Summaries => lines(
            &format!("{temperature},{time},{}", language.summary),
            groups,
            |group| {
                let Group {
                    celsius,
                    hours,
                    strengths,
                } = group;
                format!(
                    "{celsius},{hours},{:.12},{:.12},{replicates}",
                    mean(strengths),
                    deviation(strengths)
                )
            },
        ),
        Shape::Stacked => {
            let part = |oven: &[Group]| Part {
                text: lines(
                    &format!("{time},{strength}"),
                    specimens(oven),
                    |(group, each)| cells([group.hours, group.strengths[each]]),
                ),
                keys: format!("conditions.temperature = '{} °C'", oven[0].celsius),
            };
            return groups.chunks(AGES.len()).map(part).collect();
        }
        Shape::Range => {
            let text = lines(
                &format!("{long_head},,{long_head}"),
                specimens(groups),
                |row| format!("70,100,9.5,,{}", long_row(row)),
            );
            return vec![Part {
                text,
                keys: "range = 'E1:G200'".to_owned(),
            }];
        }
    };
    vec![Part {
        text,
        keys: String::new(),
    }]
}

fn result_of(parts: &[Part], save: impl Fn(&str) -> Vec<u8>) -> Value {
    let project = Project::new();
    let entries = parts.iter().enumerate().map(|(index, part)| {
        project.write(&format!("part-{index}"), save(&part.text));
        format!("{{ file = 'part-{index}', {} }}", part.keys)
    });
    project.check(&ageing_spec(&format!("[{}]", cells(entries))))
}

/// The result of the plainest table, given inline.
fn tidy_result(groups: &[Group]) -> Value {
    let mut table = crate::simulation::Table::new("temperature [°C],time [h],strength [MPa]");
    for (group, each) in specimens(groups) {
        table.add(&[group.celsius, group.hours, group.strengths[each]]);
    }
    evaluate(&ageing_spec(&table.to_string()))
}

fn warnings(result: &Value) -> Vec<&str> {
    let diagnostics = list(result, "diagnostics").iter();
    diagnostics
        .filter(|each| at(each, "level") != "note")
        .map(|each| string(each, "code"))
        .collect()
}

fn assert_same(result: &Value, tidy: &Value, case: &str) {
    assert_eq!(
        warnings(result),
        warnings(tidy),
        "{case}: {:#}",
        at(result, "diagnostics")
    );
    for path in [
        "safety_factor",
        "factors.x.fit.specimens",
        "factors.x.fit.log_likelihood",
    ] {
        let (found, expected) = (number(result, path), number(tidy, path));
        assert!(
            (found / expected - 1.0).abs() < 1e-6,
            "{case}: {path} is {found}, expected {expected}"
        );
    }
}

type Save = fn(&str) -> Vec<u8>;

const FILE_TYPES: [(&str, Save); 3] = [
    ("CSV", |text| text.into()),
    ("XLSX", |text| xlsx(&[("Lab", text)])),
    ("ODS", |text| ods(&[("Lab", text)])),
];

#[derive(Clone, Copy, Debug)]
enum Encoding {
    Utf8,
    Utf8WithMark,
    Utf16,
    Legacy,
}

/// How a person saves a sheet as text.
#[derive(Clone, Debug)]
struct Habits {
    encoding: Encoding,
    separator: &'static str,
    decimal_mark: &'static str,
    line_end: &'static str,
    has_title: bool,
    /// As spreadsheets do, every line gets as many cells as the longest.
    pads_lines: bool,
    /// Counted from the last line, and within the body of every shape.
    blank_row: Option<usize>,
}

fn habits() -> impl Strategy<Value = Habits> {
    let encodings = vec![
        Encoding::Utf8,
        Encoding::Utf8WithMark,
        Encoding::Utf16,
        Encoding::Legacy,
    ];
    let marks = vec![(",", "."), (";", ","), (";", "."), ("\t", ","), ("\t", ".")];
    (
        select(encodings),
        select(marks),
        select(vec!["\n", "\r\n"]),
        any::<[bool; 2]>(),
        prop::option::of(0..3usize),
    )
        .prop_map(
            |(
                encoding,
                (separator, decimal_mark),
                line_end,
                [has_title, pads_lines],
                blank_row,
            )| Habits {
                encoding,
                separator,
                decimal_mark,
                line_end,
                has_title,
                pads_lines,
                blank_row,
            },
        )
}

impl Habits {
    fn save(&self, text: &str, language: Language) -> Vec<u8> {
        let mut rows: Vec<&str> = text.lines().collect();
        if let Some(from_the_end) = self.blank_row {
            rows.insert(rows.len() - from_the_end, "");
        }
        if self.has_title {
            rows.splice(0..0, [language.title, ""]);
        }
        let width = rows.iter().map(|row| row.split(',').count()).max().unwrap();
        let line = |row: &&str| {
            let mut cells: Vec<String> = row
                .split(',')
                .map(|cell| cell.replace('.', self.decimal_mark))
                .collect();
            if self.pads_lines {
                cells.resize(width, String::new());
            }
            cells.join(self.separator) + self.line_end
        };
        let text: String = rows.iter().map(line).collect();
        match self.encoding {
            Encoding::Utf8 => text.into_bytes(),
            Encoding::Utf8WithMark => with_mark(&text).into_bytes(),
            Encoding::Utf16 => utf_16(&with_mark(&text), u16::to_le_bytes),
            Encoding::Legacy => encoded(&text, language.legacy_encoding),
        }
    }
}

proptest! {
    #![proptest_config(seeded(3))]

    #[test]
    fn every_shape_language_and_file_type_gives_one_result(seed in 0..1000u64, replicates in 3..6usize) {
        let groups = campaign(seed, replicates);
        let tidy = tidy_result(&groups);
        for shape in SHAPES {
            for language in languages() {
                for (file_type, save) in FILE_TYPES {
                    let result = result_of(&parts(&groups, shape, language), save);
                    assert_same(&result, &tidy, &format!("{shape:?}, {}, {file_type}", language.title));
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_way_of_saving_changes_nothing(
        seed in 0..1000u64,
        language in select(languages().to_vec()),
        habits in habits(),
    ) {
        let groups = campaign(seed, 3);
        let tidy = tidy_result(&groups);
        for shape in SHAPES {
            let result = result_of(&parts(&groups, shape, language), |text| habits.save(text, language));
            assert_same(&result, &tidy, &format!("{shape:?}"));
        }
    }
}
