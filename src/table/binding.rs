//! Decides which column plays which role, and in what unit.

use super::header::Header;
use super::layout::Heading;
use super::sheet::{Row, Sheet};
use super::{Content, Request, fault, status, vocabulary};
use crate::diagnostic::{Code, Diagnostic, Fallible};
use crate::spec::{Column, Measure, Role, Scalar};
use crate::text::{closest, quoted_list, suggestion};
use crate::units::{Dimension, Unit};

#[derive(Clone, Debug)]
pub struct Binding {
    pub role: Role,
    pub index: usize,
    pub header: String,
    /// With its spelling. Without one, each cell must bring its own.
    pub unit: Option<(Unit, String)>,
    pub measure: Option<Measure>,
}

/// What a role's unit may measure; nothing for a column of words.
pub fn dimensions(role: Role) -> &'static [Dimension] {
    use Dimension::*;
    match role {
        Role::Strength => &[Stress, Force, ForcePerWidth, Percent],
        Role::Stress => &[Stress, Force, ForcePerWidth, Voltage],
        Role::Temperature => &[Temperature],
        Role::Humidity | Role::Uptake => &[Percent],
        Role::Swing => &[Swing],
        Role::Time | Role::TimeUpper | Role::Timestamp => &[Time],
        Role::Cycles | Role::CyclesUpper | Role::Count => &[Count],
        Role::Status | Role::Batch => &[],
    }
}

pub fn setting<'a>(role: Role, request: Request<'a>) -> Option<&'a Column> {
    request.options.columns.get(&role).map(|column| &**column)
}

fn given_names(role: Role, request: Request<'_>) -> Option<&[Scalar]> {
    setting(role, request)?.name.as_deref()
}

pub fn is_by_position(role: Role, request: Request<'_>) -> bool {
    matches!(given_names(role, request), Some([Scalar::Number(_), ..]))
}

/// The columns that answer to a name or a position. A header in full beats one without its unit.
pub fn answering(headers: &[Header], name: &Scalar) -> Vec<usize> {
    let all = |test: &dyn Fn(&Header) -> bool| {
        (0..headers.len())
            .filter(|at| test(&headers[*at]))
            .collect::<Vec<_>>()
    };
    match name {
        Scalar::Number(position) => (0..headers.len())
            .filter(|at| (at + 1) as f64 == *position)
            .collect(),
        Scalar::Text(name) => Some(all(&|header| header.text == *name))
            .filter(|exact| !exact.is_empty())
            .unwrap_or_else(|| all(&|header| header.answers_to(name))),
        Scalar::Flag(_) => Vec::new(),
    }
}

/// Every column that could play `role`.
pub fn matches(headers: &[Header], role: Role, request: Request<'_>) -> Vec<usize> {
    if let Some(names) = given_names(role, request) {
        return names
            .iter()
            .flat_map(|name| answering(headers, name))
            .collect();
    }
    let given = Role::all()
        .filter_map(|other| given_names(other, request))
        .flatten();
    let taken: Vec<usize> = given.flat_map(|name| answering(headers, name)).collect();
    let all = |test: &dyn Fn(&Header) -> bool| {
        (0..headers.len())
            .filter(|at| !taken.contains(at) && test(&headers[*at]))
            .collect::<Vec<_>>()
    };
    let tiers: [&dyn Fn(&Header) -> bool; 3] = match role {
        Role::Timestamp => [
            &vocabulary::is_date,
            &|header| vocabulary::is_one_of(&header.name, vocabulary::CALENDAR[0]),
            &vocabulary::is_clock,
        ],
        _ => [
            &|header| vocabulary::usual_role(header) == Some(role),
            &|header| role == Role::Strength && vocabulary::is_breaking_stress(header),
            &|header| vocabulary::may_be(header, role),
        ],
    };
    tiers
        .into_iter()
        .map(all)
        .find(|found| !found.is_empty())
        .unwrap_or_default()
}

pub struct Binder<'a> {
    pub sheet: &'a Sheet<'a>,
    pub heading: &'a Heading,
    /// The first rows of values.
    pub body: &'a [Row],
    pub request: Request<'a>,
}

impl Binder<'_> {
    /// The columns of values, and those of the timestamp.
    pub fn bind(&self) -> Fallible<(Vec<Binding>, Vec<usize>)> {
        let (mut bindings, mut timestamp) = (Vec::<Binding>::new(), Vec::new());
        for role in self.request.roles() {
            let index = match role {
                Role::Timestamp => {
                    timestamp = self.timestamp()?;
                    // A column of elapsed time is a number with a unit like any other.
                    let is_elapsed = |at: &usize| {
                        matches!(self.unit(role, *at), Ok(Some(_)))
                            && self.body.iter().all(|row| !row.cell(*at).contains(':'))
                    };
                    timestamp
                        .first()
                        .copied()
                        .filter(|at| timestamp.len() == 1 && is_elapsed(at))
                        .inspect(|_| timestamp.clear())
                }
                _ => self.column(role)?,
            };
            let Some(index) = index else { continue };
            if let Some(other) = bindings.iter().find(|other| other.index == index) {
                let message = format!(
                    "one column is given as both `{}` and `{}`",
                    other.role.name(),
                    role.name()
                );
                return Err(self.at(
                    fault(message, "give each role its own column in `columns`"),
                    Some(index),
                ));
            }
            let header = self.heading.headers[index].text.clone();
            bindings.push(Binding {
                role,
                index,
                header,
                unit: self.unit(role, index)?,
                measure: self.measure(role, index)?,
            });
        }
        self.one_life_column(&mut bindings)?;
        self.refuse_unnamed_conditions(&bindings)?;
        Ok((bindings, timestamp))
    }

    fn at(&self, diagnostic: Box<Diagnostic>, index: Option<usize>) -> Box<Diagnostic> {
        self.sheet.locate(diagnostic, &self.heading.row, index)
    }

    fn header_texts(&self) -> Vec<&str> {
        self.heading
            .headers
            .iter()
            .map(|header| header.text.as_str())
            .filter(|text| !text.is_empty())
            .collect()
    }

    fn naming(&self, role: Role, index: usize) -> String {
        let text = self
            .heading
            .headers
            .get(index)
            .map_or("", |header| &header.text);
        let is_unique = self
            .header_texts()
            .iter()
            .filter(|other| **other == text)
            .count()
            == 1;
        let name = if is_unique {
            format!("{text:?}")
        } else {
            (index + 1).to_string()
        };
        self.request
            .add(&format!("columns.{} = {name}", role.name()))
    }

    fn column(&self, role: Role) -> Fallible<Option<usize>> {
        let found = matches(&self.heading.headers, role, self.request);
        match (&found[..], given_names(role, self.request)) {
            ([only], _) => Ok(Some(*only)),
            ([], None | Some([Scalar::Flag(false)])) if self.request.required.contains(&role) => {
                Err(self.no_column(role))
            }
            ([], None) if role == Role::Status => Ok(status::unnamed_column(
                self.body,
                self.heading.headers.len(),
            )),
            ([], None | Some([Scalar::Flag(false)])) => Ok(None),
            ([], Some(names)) => Err(self.unknown_column(role, names.first())),
            ([first, ..], _) => {
                let names: Vec<&str> = found
                    .iter()
                    .map(|at| self.heading.headers[*at].text.as_str())
                    .collect();
                let message = format!(
                    "more than one column could be the `{}`: {}",
                    role.name(),
                    quoted_list(&names)
                );
                Err(self.at(
                    fault(
                        message,
                        format!("say which, for example {}", self.naming(role, *first)),
                    ),
                    Some(*first),
                ))
            }
        }
    }

    fn no_column(&self, role: Role) -> Box<Diagnostic> {
        let headers = &self.heading.headers;
        let is_likely = |header: &Header| {
            header.unit(dimensions(role)).is_some()
                && vocabulary::is_eligible(header)
                && vocabulary::usual_role(header).is_none()
        };
        let example = match headers.iter().rposition(is_likely) {
            Some(guess) => self.naming(role, guess),
            None => self
                .request
                .add(&format!("columns.{} = \"its header\"", role.name())),
        };
        let listing = match self.header_texts() {
            texts if texts.is_empty() => "the table has no header".to_owned(),
            texts => format!("the headers are {}", quoted_list(&texts)),
        };
        let garbled = if listing.contains(|letter| {
            matches!(letter, '\u{80}'..='\u{bf}' | 'À'..='Ã' | 'Å'..='Õ' | '\u{fffd}')
                && !"°²³µ".contains(letter)
        }) {
            "; if the headers look garbled, give the file's `encoding`"
        } else {
            ""
        };
        let help =
            format!("add such a column; or, if it is there, name it like {example}{garbled}");
        self.at(
            fault(
                format!("no column holds the `{}`; {listing}", role.name()),
                help,
            ),
            None,
        )
    }

    fn unknown_column(&self, role: Role, name: Option<&Scalar>) -> Box<Diagnostic> {
        let (name, headers) = (
            name.map(Scalar::to_string).unwrap_or_default(),
            self.header_texts(),
        );
        let message = format!(
            "there is no column `{name}`; the headers are {}",
            quoted_list(&headers)
        );
        let names = self
            .heading
            .headers
            .iter()
            .map(|header| header.name.as_str());
        let near = closest(&name, headers.iter().copied().chain(names));
        let help = near.map_or(
            "give a header, or a position counted from 1".to_owned(),
            |near| format!("did you mean `{near}`?"),
        );
        fault(message, help).on(&self.request.key.join("columns").join(role.name()))
    }

    fn timestamp(&self) -> Fallible<Vec<usize>> {
        let headers = &self.heading.headers;
        if let Some(names @ [_, _, ..]) = given_names(Role::Timestamp, self.request) {
            let find = |name| {
                answering(headers, name)
                    .first()
                    .copied()
                    .ok_or_else(|| self.unknown_column(Role::Timestamp, Some(name)))
            };
            return names.iter().map(find).collect();
        }
        let first = self.column(Role::Timestamp)?.unwrap_or_default();
        let part = |names: &&str| {
            headers
                .iter()
                .position(|header| vocabulary::is_one_of(&header.name, names))
        };
        if part(&vocabulary::CALENDAR[0]) == Some(first) {
            return Ok(vocabulary::CALENDAR.iter().map_while(part).collect());
        }
        let has_clock = |at: usize| {
            self.body
                .iter()
                .any(|row| row.cell(at).contains([':', '時']))
        };
        let is_hour = |at: usize| vocabulary::is_one_of(&headers[at].name, vocabulary::CALENDAR[3]);
        let clock = (0..headers.len()).find(|at| {
            *at != first
                && (is_hour(*at) || (vocabulary::is_clock(&headers[*at]) && has_clock(*at)))
        });
        let is_whole = self
            .body
            .iter()
            .any(|row| row.cell(first).contains(':') && !row.cell(first).ends_with("00:00:00"));
        Ok(std::iter::once(first)
            .chain(clock.filter(|_| !is_whole))
            .collect())
    }

    fn unit(&self, role: Role, index: usize) -> Fallible<Option<(Unit, String)>> {
        let (header, wanted) = (&self.heading.headers[index], dimensions(role));
        let is_multiple = header.whole.contains(char::is_numeric)
            || vocabulary::mentions(
                &header.whole,
                "k thousand thousands million millions tsd mio 千 万",
            );
        // In "Cycles (thousands)", the name is no unit.
        let stated = header
            .unit(wanted)
            .filter(|unit| unit.0 != Unit::base(Dimension::Count) || !is_multiple || unit.1 == "1");
        if let Some(given) = setting(role, self.request).and_then(|column| column.unit.as_ref()) {
            let key = self
                .request
                .key
                .join("columns")
                .join(role.name())
                .join("unit");
            let known: Vec<&str> = wanted.iter().flat_map(|each| each.spellings()).collect();
            let unknown = || {
                Diagnostic::new(
                    Code::Unit,
                    format!("`{given}` is not a unit of `{}`", role.name()),
                    suggestion(given, &known),
                )
            };
            let unit = Unit::any_case(given, wanted).ok_or_else(|| unknown().on(&key))?;
            return match stated {
                Some((other, spelling)) if other != unit && given != "fraction" => {
                    let message = format!(
                        "the spec says `{given}`, but the header `{}` says `{spelling}`",
                        header.text
                    );
                    Err(Diagnostic::new(Code::Unit, message, "correct whichever is wrong").on(&key))
                }
                _ => Ok(Some((unit, given.clone()))),
            };
        }
        let documented = vocabulary::documented_unit(header)
            .and_then(|name| Some((Unit::any_case(name, wanted)?, name)));
        let plain_count = (wanted == [Dimension::Count] && !is_multiple)
            .then_some((Unit::base(Dimension::Count), ""));
        Ok(stated
            .or(documented)
            .or(plain_count)
            .map(|(unit, spelling)| (unit, spelling.to_owned())))
    }

    fn measure(&self, role: Role, index: usize) -> Fallible<Option<Measure>> {
        let header = &self.heading.headers[index];
        let given = setting(role, self.request).and_then(|column| column.measure);
        match (role, given, vocabulary::stated_measure(header)) {
            (Role::Stress, None, Some(stated)) => {
                let word = crate::text::keyword(stated);
                let fix =
                    self.request
                        .add_to_column(role, &header.text, &format!("measure = {word:?}"));
                let message = format!(
                    "`{}` is a stress {word}, and the peak stress is needed",
                    header.text
                );
                Err(self.at(
                    fault(
                        message,
                        format!("have it converted with the tests' `load_ratio`: {fix}"),
                    ),
                    Some(index),
                ))
            }
            _ => Ok(given.filter(|_| role == Role::Stress)),
        }
    }

    /// Lives are in time or in cycles, never both.
    fn one_life_column(&self, bindings: &mut Vec<Binding>) -> Fallible<()> {
        if self.request.content != Content::Lives {
            return Ok(());
        }
        let index = |role| {
            bindings
                .iter()
                .find(|binding| binding.role == role)
                .map(|binding| binding.index)
        };
        let is_given = |role| given_names(role, self.request).is_some();
        let unwanted = match (index(Role::Time), index(Role::Cycles)) {
            (None, None) => return Err(self.no_column(Role::Time)),
            (Some(time), Some(_)) if is_given(Role::Time) == is_given(Role::Cycles) => {
                let help = format!(
                    "say which one is the life, for example {}",
                    self.naming(Role::Time, time)
                );
                return Err(self.at(
                    fault("this table has both a time and a cycles column", help),
                    None,
                ));
            }
            (Some(_), cycles) if cycles.is_none() || is_given(Role::Time) => {
                [Role::Cycles, Role::CyclesUpper]
            }
            _ => [Role::Time, Role::TimeUpper],
        };
        bindings.retain(|binding| !unwanted.contains(&binding.role));
        Ok(())
    }

    /// A test condition under an unknown name would otherwise drop out of the model unnoticed.
    fn refuse_unnamed_conditions(&self, bindings: &[Binding]) -> Fallible<()> {
        let of_humidity = if self.request.is_log() {
            "%rh %rf %"
        } else {
            "%rh %rf"
        };
        let signs = [
            (Role::Temperature, "°c degc °f degf"),
            (Role::Humidity, of_humidity),
            (Role::Stress, "mpa n/mm2 psi ksi"),
        ];
        let is_open = |role: Role| {
            self.request.optional.contains(&role)
                && self.request.required != [Role::Strength]
                && setting(role, self.request).is_none()
                && bindings.iter().all(|binding| binding.role != role)
        };
        for (role, spellings) in signs.into_iter().filter(|sign| is_open(sign.0)) {
            let is_suspect = |(index, header): &(usize, &Header)| {
                let spelling = header
                    .unit(dimensions(role))
                    .map(|unit| unit.1.to_lowercase().replace(' ', ""));
                let is_named = role == Role::Humidity
                    && vocabulary::mentions(&header.name, "humidity *feuchte 湿度")
                    && spelling.is_some();
                (is_named
                    || spelling.is_some_and(|spelling| {
                        spellings.split(' ').any(|known| known == spelling)
                    }))
                    && vocabulary::usual_role(header).is_none()
                    && !vocabulary::is_bystander(header)
                    && bindings.iter().all(|binding| binding.index != *index)
            };
            if let Some((index, header)) = self.heading.headers.iter().enumerate().find(is_suspect)
            {
                let name = role.name();
                let help = format!(
                    "if so, write {}; if not, `columns.{name} = false`",
                    self.naming(role, index)
                );
                return Err(self.at(
                    fault(
                        format!("is `{}` the `{name}` of the test?", header.text),
                        help,
                    ),
                    Some(index),
                ));
            }
        }
        Ok(())
    }
}
