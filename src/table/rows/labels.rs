//! Gathers the unused columns of labels, which may tell groups of specimens, or sensors, apart.

use crate::spec::raw::Role;
use crate::table::columns::{LabelColumn, LabelPlace};
use crate::table::grid::Row;
use crate::table::layout::{Layout, ResultColumn};
use crate::table::lexicon::{self, Header, words};
use crate::table::request::Request;
use crate::text::folded;
use crate::units::Dimension;

/// A column with more different cells names specimens, and not groups.
const MOST_GROUPS: usize = 24;
const MOST_COLUMNS: usize = 64;

pub struct Labels {
    columns: Vec<LabelColumn>,
    /// Counts the titles and the repeated headers among the rows.
    block: usize,
    /// That number as a label.
    block_name: String,
}

impl Labels {
    /// From the unused headers, with their indices.
    pub fn among(unused: &[(usize, &Header)], layout: &Layout, request: Request<'_>) -> Self {
        let is_wanted = |header: &Header| {
            if request.is_log() {
                words::SENSORS.occur_in(&header.name)
                    && !header.has_unit(&[Dimension::Temperature, Dimension::Percent])
            } else {
                request.is_of_specimens() && may_name_groups(header)
            }
        };
        let wanted = unused
            .iter()
            .filter(|(_, header)| is_wanted(header))
            .take(MOST_COLUMNS);
        let mut places: Vec<LabelPlace> = wanted
            .map(|(index, header)| LabelPlace::Column {
                index: *index,
                header: header.text.clone(),
            })
            .collect();
        if request.is_of_specimens() {
            places.push(if layout.spread.is_empty() {
                LabelPlace::Blocks
            } else {
                LabelPlace::Headers
            });
        }
        let column = |place| LabelColumn {
            place,
            names: Vec::new(),
            codes: Vec::new(),
        };
        Self {
            columns: places.into_iter().map(column).collect(),
            block: 1,
            block_name: 1.to_string(),
        }
    }

    pub fn begin_block(&mut self) {
        self.block += 1;
        self.block_name = self.block.to_string();
    }

    pub fn gather(&mut self, row: &Row, result: Option<&ResultColumn>) {
        self.columns.retain_mut(|column| {
            let name = match column.place {
                LabelPlace::Column { index, .. } => row.cell(index),
                LabelPlace::Headers => result.map_or("", |result| result.group.trim()),
                LabelPlace::Blocks => &self.block_name,
            };
            let names = &mut column.names;
            let known = names
                .iter()
                .position(|known| known == name)
                .or_else(|| names.iter().position(|known| folded(known) == folded(name)));
            let code = known.unwrap_or_else(|| {
                names.push(name.to_owned());
                names.len() - 1
            });
            column.codes.push(code as u8);
            names.len() <= MOST_GROUPS
        });
    }

    /// Those that have more than one label.
    pub fn finish(&mut self) -> Vec<LabelColumn> {
        self.columns.retain(|column| column.names.len() > 1);
        std::mem::take(&mut self.columns)
    }
}

fn may_name_groups(header: &Header) -> bool {
    let is_measured = !header.bracketed.is_empty()
        && header.has_unit(&[
            Dimension::Stress,
            Dimension::Force,
            Dimension::ForcePerWidth,
            Dimension::Percent,
            Dimension::Area,
        ]);
    // Batches and days are expected to differ.
    let has_role = matches!(
        lexicon::usual_role(header),
        Some(Role::Batch | Role::Strength | Role::Status)
    ) || lexicon::is_date(header);
    let is_statistic = lexicon::is_mean(header) || lexicon::is_deviation(header);
    !is_measured
        && !has_role
        && !is_statistic
        && !header.text.is_empty()
        && !words::NO_GROUPS.occur_in(&header.name)
        && !words::CURVE_AXES.occur_in(&header.name)
}
