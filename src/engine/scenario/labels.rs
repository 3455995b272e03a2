//! A field's path in the scenario file, in the words of the forms.

use super::Scenario;
use super::messages::ScenarioMessage;
use crate::core::wording;

/// The parts of a path below `plant`, each with its index if it has one.
fn parts(path: &str) -> Vec<(&str, Option<usize>)> {
    let parts = path.strip_prefix("plant.").unwrap_or(path).split('.');
    parts
        .map(|part| match part.split_once('[') {
            Some((name, index)) => (name, index.trim_end_matches(']').parse().ok()),
            None => (part, None),
        })
        .collect()
}

/// The catalogue's label for the last of the parts. An entry names as many of those before it as tell it apart.
fn label(parts: &[(&str, Option<usize>)]) -> String {
    let names: Vec<&str> = parts.iter().map(|&(name, _)| name).collect();
    for first in 0..names.len() {
        let id = format!("field-{}", names[first..].join("-"));
        let label = wording(&id, Vec::new());
        if label != id {
            return label;
        }
    }
    names.last().map_or(String::new(), |name| name.replace('_', " "))
}

/// `plant.units[2].max_heat` as `Maximum heat`.
pub fn field_label(path: &str) -> String {
    label(&parts(path))
}

impl Scenario {
    /// `plant.units[2].max_heat` as `Gas boiler › Maximum heat`.
    #[doc(hidden)]
    pub fn field_place(&self, path: &str) -> String {
        let (parts, mut place) = (parts(path), Vec::new());
        for (depth, &(name, index)) in parts.iter().enumerate() {
            let own_name = match (depth, name, index) {
                (0, "settings" | "series", _) if parts.len() > 1 => continue,
                (0, "units", Some(index)) => self.plant.units.get(index).map(|unit| unit.name.trim()),
                (0, "fuels", Some(index)) => self.plant.fuels.get(index).map(|fuel| fuel.name.trim()),
                _ => None,
            };
            let label = label(&parts[..=depth]);
            place.push(match (own_name.filter(|name| !name.is_empty()), index) {
                (Some(name), _) => name.to_owned(),
                (None, Some(index)) => ScenarioMessage::Numbered { label, number: index + 1 }.to_string(),
                (None, None) => label,
            });
        }
        place.dedup();
        place.join(" › ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_reads_as_the_form_does() {
        let scenario = Scenario::example();
        for (path, place) in [
            ("plant.units[2].max_heat", "Gas boiler › Maximum heat"),
            ("plant.units[9].cop.min", "Unit 10 › Heat per power (COP) › Never below"),
            ("plant.units[0].tariff.periods[1].hours", "CHP 1 › Tariff › Period 2 › Hours"),
            ("plant.storage.min", "Storage › Lowest level"),
            ("plant.dump.max_heat", "Heat dump › Most heat dumped"),
            ("series.temperature.values[3]", "Outdoor temperature › Value 4"),
            ("plant.not_a_field", "not a field"),
        ] {
            assert_eq!(scenario.field_place(path), place);
        }
        assert_eq!(field_label("plant.units[0].state.hours"), "By then, for");
    }
}
