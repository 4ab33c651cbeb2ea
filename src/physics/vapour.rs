//! Water vapour in air.

use crate::units::ICE_POINT;

/// In J/(kg·K).
const GAS_CONSTANT_OF_WATER: f64 = 461.52;
const CRITICAL_KELVIN: f64 = 647.096;
const CRITICAL_HECTOPASCALS: f64 = 220_640.0;

/// In hPa: IAPWS (Wagner and Pruß, 2002) above 0 °C, and below it over supercooled water
/// (Murphy and Koop, 2005).
pub fn saturation_pressure(celsius: f64) -> f64 {
    let kelvin = (celsius + ICE_POINT).min(CRITICAL_KELVIN);
    if celsius < 0.0 {
        let ln_kelvin = kelvin.ln();
        let blend = (0.0415 * (kelvin - 218.8)).tanh();
        let main = 54.842_763 - 6763.22 / kelvin - 4.210 * ln_kelvin + 0.000_367 * kelvin;
        let rest = 53.878 - 1331.22 / kelvin - 9.445_23 * ln_kelvin + 0.014_025 * kelvin;
        return (main + blend * rest).exp() / 100.0;
    }
    let tau = 1.0 - kelvin / CRITICAL_KELVIN;
    let root = tau.sqrt();
    let sum = tau * (-7.859_517_83 + 1.844_082_59 * root)
        + tau.powi(3) * (-11.786_649_7 + 22.680_741_1 * root - 15.961_871_9 * tau)
        + 1.801_225_02 * tau.powi(7) * root;
    CRITICAL_HECTOPASCALS * (sum * CRITICAL_KELVIN / kelvin).exp()
}

/// In hPa, at a relative humidity in %.
pub fn pressure(celsius: f64, humidity: f64) -> f64 {
    humidity / 100.0 * saturation_pressure(celsius)
}

/// Absolute humidity, in g/m³, by the ideal gas law.
pub fn density(celsius: f64, humidity: f64) -> f64 {
    1e5 * pressure(celsius, humidity) / (GAS_CONSTANT_OF_WATER * (celsius + ICE_POINT))
}

/// The relative humidity of the same air once it is `rise` kelvin warmer.
pub fn humidity_after_heating(celsius: f64, humidity: f64, rise: f64) -> f64 {
    humidity * saturation_pressure(celsius) / saturation_pressure(celsius + rise)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn saturation_pressure_matches_the_steam_tables() {
        let table = [
            (0.01, 6.11657),
            (25.0, 31.699),
            (85.0, 578.67),
            (100.0, 1014.18),
            (200.0, 15549.0),
            (-33.15, 0.37667),
        ];
        for (celsius, hectopascals) in table {
            assert_close(saturation_pressure(celsius), hectopascals, 1e-4);
        }
    }
}
