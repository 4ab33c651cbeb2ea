//! Replicates, ages and other conditions across the columns.

use rust_xlsxwriter::Format;

use super::books::{workbook, xlsx};
use super::*;
use crate::evidence::specs::{
    AGES, POWER_LAW, STRESSES, VIBRATION, cycle, fatigue_life, humid_phase, reaching,
};

fn replicates(head: &str, keys: &str) {
    let table = format!("{head}\nA,24.5,25,27\nB,23.5,26,25.5\n");
    assert_sample(&initial(table, keys), &SIX);
}

cases! { replicates:
    with_hashes("Lap shear strength [MPa]\nLot,#1,#2,#3", ""),
    with_letters("Lap shear strength [MPa]\nLot,n1,n2,n3", ""),
    as_specimens("Lap shear strength [MPa]\nLot,Specimen 1,Specimen 2,Specimen 3", ""),
    as_bare_numbers("Lap shear strength [MPa]\nLot,1,2,3", ""),
    as_strengths("Lot,Strength 1 [MPa],Strength 2 [MPa],Strength 3 [MPa]", ""),
    over_a_unit_row("Lot,Strength 1,Strength 2,Strength 3\n,MPa,MPa,MPa", ""),
    under_one_cell(",Strength [MPa],,\nLot,#1,#2,#3", ""),
    in_german("Zugscherfestigkeit [N/mm²]\nCharge,Probe 1,Probe 2,Probe 3", ""),
    in_japanese("せん断強度（MPa）\nロット,試験片1,試験片2,試験片3", ""),
    with_the_unit_in_the_spec("Lot,#1,#2,#3", "columns.strength.unit = 'MPa'"),
    by_position("Lot,left [MPa],middle [MPa],right [MPa]", "columns.strength = [2, 3, 4]"),
    by_name(
        "Lot,left [MPa],middle [MPa],right [MPa]",
        "columns.strength = ['left', 'middle', 'right']",
    ),
}

fn statistics_beside_replicates_are_no_specimens(table: &str) {
    assert_sample(&initial(format!("Strength [MPa]\n{table}"), ""), &SIX);
}

cases! { statistics_beside_replicates_are_no_specimens:
    in_columns("Lot,#1,#2,#3,Mean,SD\nA,24.5,25,27,25.5,1.32\nB,23.5,26,25.5,25,1.32\n"),
    in_front("Lot,Average,#1,#2,#3\nA,25.5,24.5,25,27\nB,25,23.5,26,25.5\n"),
    in_a_row("Lot,#1,#2,#3\nA,24.5,25,27\nB,23.5,26,25.5\nMean,24,25.5,26.25\n"),
}

#[test]
fn rows_may_hold_different_numbers_of_replicates() {
    let table = "Strength [MPa]\nLot,#1,#2,#3,#4\nA,24.5,25,27,23.5\nB,26,25.5,,\n";
    assert_sample(&initial(table, ""), &SIX);
}

#[test]
fn the_unit_may_stand_in_the_name_of_the_sheet() {
    let book = xlsx(&[(
        "Strength (MPa)",
        "Lot,#1,#2,#3\nA,24.5,25,27\nB,23.5,26,25.5",
    )]);
    assert_sample(&initial(book, ""), &SIX);
}

fn a_doubtful_sheet_is_refused(table: &str, text: &str) {
    assert_error(&initial(table, ""), text);
}

cases! { a_doubtful_sheet_is_refused:
    without_a_unit("Lot,#1,#2,#3\nA,24.5,25,27\nB,23.5,26,25.5\n", "unit"),
    with_other_numbers_among_the_results(
        "Strength [MPa]\nLot,#1,#2,Retest,#3\nA,24.5,25,19,27\nB,23.5,26,18,25.5\n",
        "Retest",
    ),
    with_a_bad_cell("Strength [MPa]\nLot,#1,#2,#3\nA,24.5,25,27\nB,23.5,2b,25.5\n", "2b"),
}

/// A row for each specimen of each oven, and a column for each of the `hours`.
fn by_age(head: &str, hours: [f64; 4]) -> String {
    lines(head, oven_specimens(), |(celsius, specimen)| {
        format!(
            "{celsius},{}",
            cells(hours.map(|age| aged(celsius, age, specimen)))
        )
    })
}

const WEEKS: [f64; 4] = [0.0, 336.0, 672.0, 1344.0];

fn a_column_for_each_age(head: &str, hours: [f64; 4], keys: &str) {
    assert_law(&ageing(by_age(head, hours), keys), 36);
}

cases! { a_column_for_each_age:
    in_hours("Strength [MPa]\nTemperature [°C],0 h,500 h,1000 h,2000 h", AGES, ""),
    from_initial("Strength [MPa]\nTemperature [°C],Initial,500h,1000h,2000h", AGES, ""),
    in_mixed_units("Strength [MPa]\nTemperature [°C],unaged,336 h,28 days,8 weeks", WEEKS, ""),
    in_german("Festigkeit [MPa]\nTemperatur [°C],Referenz,2 Wochen,4 Wochen,8 Wochen", WEEKS, ""),
    in_japanese("接着強さ（MPa）\n温度（℃）,初期,2週,4週,8週", WEEKS, ""),
    as_bare_numbers("Strength [MPa]\n,Time [h],,,\nTemperature [°C],0,500,1000,2000", AGES, ""),
    over_a_unit_row("Temperature,0 h,500 h,1000 h,2000 h\n°C,MPa,MPa,MPa,MPa", AGES, ""),
    with_the_unit_in_the_spec(
        "Temperature [°C],0 h,500 h,1000 h,2000 h",
        AGES,
        "columns.strength.unit = 'MPa'",
    ),
}

#[test]
fn a_column_for_each_oven() {
    let specimens = AGES
        .into_iter()
        .flat_map(|hours| (0..3).map(move |each| (hours, each)));
    let table = lines(
        "Strength [MPa]\nTime [h],90 °C,100 °C,110 °C",
        specimens,
        |(hours, each)| {
            format!(
                "{hours},{}",
                cells(OVENS.map(|celsius| aged(celsius, hours, each)))
            )
        },
    );
    assert_law(&ageing(table, ""), 36);
}

#[test]
fn where_selects_columns_as_it_does_rows() {
    let table = "Strength [MPa]\nNo.,Initial,500 h\n1,24.5,20\n2,25,21\n3,27,19\n";
    assert_sample(&initial(table, "where.time = 0"), &SIX[..3]);
    let ovens = by_age(
        "Strength [MPa]\nTemperature [°C],0 h,500 h,1000 h,2000 h",
        AGES,
    );
    assert_law(&ageing(ovens, "where.time = [0, 500, 2000]"), 27);
}

#[test]
fn aged_columns_are_no_initial_strengths() {
    let table = "Strength [MPa]\nNo.,Initial,500 h\n1,24.5,20\n2,25,21\n3,27,19\n";
    let result = initial(table, "");
    let gap = raised(&result, "ignored-variable")[0];
    assert!(string(gap, "help").contains("where = { time = 0 }"));
}

/// Three rows of specimens, under two ovens with two ages each.
fn under_two_headers(head: &str) -> String {
    lines(head, 0..3, |specimen| {
        let columns = [
            (90.0, 0.0),
            (90.0, 500.0),
            (90.0, 2000.0),
            (110.0, 500.0),
            (110.0, 2000.0),
        ];
        let strengths = columns.map(|(celsius, hours)| aged(celsius, hours, specimen));
        format!("{},{}", specimen + 1, cells(strengths))
    })
}

const OVENS_OVER_AGES: &str = "Strength [MPa]\n,90 °C,,,110 °C,\nNo.,0 h,500 h,2000 h,500 h,2000 h";

fn ovens_and_ages_in_the_header(head: &str) {
    assert_law(&ageing(under_two_headers(head), ""), 15);
}

cases! { ovens_and_ages_in_the_header:
    an_upper_cell_holds_to_the_right(OVENS_OVER_AGES),
    each_written_out("Strength [MPa]\n,90 °C,90 °C,90 °C,110 °C,110 °C\nNo.,0 h,500 h,2000 h,500 h,2000 h"),
    controls_outside_the_ovens("Strength [MPa]\n,Initial,90 °C,,110 °C,\nNo.,,500 h,2000 h,500 h,2000 h"),
    both_in_one_cell(
        "Strength [MPa]\nNo.,Initial,90 °C / 500 h,90 °C / 2000 h,110 °C / 500 h,110 °C / 2000 h",
    ),
}

#[test]
fn an_upper_cell_may_be_merged() {
    let mut book = workbook(&[("Ageing", &under_two_headers(OVENS_OVER_AGES))]);
    let sheet = book.worksheet_from_index(0).unwrap();
    sheet
        .merge_range(1, 1, 1, 3, "90 °C", &Format::new())
        .unwrap();
    sheet
        .merge_range(1, 4, 1, 5, "110 °C", &Format::new())
        .unwrap();
    assert_law(&ageing(book.save_to_buffer().unwrap(), ""), 15);
}

#[test]
fn three_header_rows_hold_ovens_ages_and_replicates() {
    let columns = [(90.0, 0.0), (90.0, 2000.0), (110.0, 500.0), (110.0, 2000.0)];
    let strengths =
        columns.map(|(celsius, hours)| cells([0, 1].map(|each| aged(celsius, hours, each))));
    let table = format!(
        "Strength [MPa]\n,90 °C,,,,110 °C,,,\n,0 h,,2000 h,,500 h,,2000 h,\nLot,{}\nA,{1}\nB,{1}\n",
        cells(["#1,#2"; 4]),
        cells(strengths)
    );
    assert_law(&ageing(table, ""), 16);
}

#[test]
fn a_header_may_hold_a_climate() {
    let climates = [(90.0, 85.0), (110.0, 85.0), (110.0, 42.5)];
    let head = "Strength [MPa]\nTime [h],90 °C / 85 % RH,110 °C / 85 % RH,110 °C / 42.5 % RH";
    let specimens = AGES.into_iter().flat_map(|hours| [(hours, 0), (hours, 1)]);
    let table = lines(head, specimens, |(hours, each)| {
        let damp = |(celsius, humidity): (f64, f64)| {
            aged(celsius, hours * (humidity / 85.0).powi(2), each)
        };
        format!("{hours},{}", cells(climates.map(damp)))
    });
    let spec = edited(
        &ageing_spec("'t.csv'"),
        &phase(55.0),
        &humid_phase(55.0, 85.0),
    );
    let result = beside(
        table,
        &(spec + "model = { temperature = 'arrhenius', humidity = 'peck' }"),
    );
    assert_law(&result, 24);
    assert_near(
        &result,
        "factors.x.fit.parameters.humidity_exponent.value",
        2.0,
        1e-5,
    );
}

/// The strength is 25 MPa at 23 °C, and 15 MPa at 80 °C.
fn a_column_for_each_test_temperature(head: &str) {
    let table = format!("{head}\n1,27.5,24.5,14.5\n2,28.5,25.5,15.5\n");
    for (celsius, factor) in [(80.0, 0.6), (51.5, 0.8)] {
        let spec = edited(&joint(&reaching(celsius)), "value = 1.0", "data = 't.csv'");
        assert_near(&beside(&table, &spec), "temperature.value", factor, 1e-9);
    }
}

cases! { a_column_for_each_test_temperature:
    with_room_temperature("Strength [MPa]\nNo.,-40 °C,RT,80 °C"),
    in_fahrenheit("Strength [MPa]\nNo.,-40 °F,73.4 °F,176 °F"),
    in_sentences("No.,Strength at -40 °C [MPa],Strength at 23 °C [MPa],Strength at 80 °C [MPa]"),
}

#[test]
fn a_column_for_each_cycle_count() {
    let table = lines(
        "Strength [MPa]\nNo.,Initial,10 cycles,100 cycles",
        [(1, 24.5), (2, 25.5)],
        |(no, start)| {
            format!(
                "{no},{}",
                cells([0.0, 10.0, 100.0].map(|cycles: f64| start - cycles.ln_1p()))
            )
        },
    );
    let spec = joint(&format!(
        "{}[factors.x]
         method = 'thermal-cycling'
         test = {{ low = '-20 °C', high = '60 °C' }}
         distribution = 'normal'
         data = 't.csv'",
        cycle(-20.0, 60.0)
    ));
    assert_near(
        &beside(table, &spec),
        "factors.x.value",
        1.0 - 901f64.ln() / 25.0,
        1e-6,
    );
}

#[test]
fn a_column_of_lives_for_each_stress() {
    let table = lines(
        "Cycles to failure\nNo.,10 MPa,12 MPa,15 MPa",
        [(1, -0.2f64), (2, 0.2)],
        |(no, error)| {
            format!(
                "{no},{}",
                cells(STRESSES.map(|stress| fatigue_life(stress) * error.exp()))
            )
        },
    );
    let spec = joint(&format!(
        "{VIBRATION}[factors.x]\nmethod = 'fatigue'\n{POWER_LAW}data = 't.csv'"
    ));
    assert_near(&beside(table, &spec), "factors.x.value", 7.0 / 25.0, 1e-6);
}
