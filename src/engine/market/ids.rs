//! The names by which the exchange knows an auction, its contracts and the plant.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::messages::MarketMessage;
use crate::core::{Error, Findings, add_days};

/// Orders of each length, in minutes, are a product of their own.
const PRODUCTS: [(u32, &str); 3] = [(15, "QH"), (30, "HH"), (60, "H")];

/// What the exchange knows the plant by. In the two ids, `{day}` stands for the delivery day,
/// `{auction_day}` for the day before, `{period}` for the period's number from 01, and `{product}` for QH, HH or H.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct OrderSettings {
    pub auction_id: String,
    pub contract_id: String,
    pub portfolio: String,
    pub area_code: String,
    pub comment: String,
    /// The scenario's currency for one euro, for a portfolio that trades in euros.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub euro_rate: Option<f64>,
}

/// One day's ids, checked against its orders.
pub struct Ids<'a> {
    settings: &'a OrderSettings,
    day: Date,
    product: &'static str,
}

impl<'a> Ids<'a> {
    pub fn new(settings: &'a OrderSettings, day: Date, step_minutes: u32) -> Result<Self, Error> {
        let product = PRODUCTS.iter().find(|&&(minutes, _)| minutes == step_minutes).map_or("H", |&(_, code)| code);
        let (ids, mut findings) = (Self { settings, day, product }, Findings::default());
        let field = |name: &str| format!("settings.order.{name}");
        let OrderSettings { auction_id, contract_id, portfolio, area_code, .. } = settings;
        for (name, value) in [
            ("auction_id", auction_id),
            ("contract_id", contract_id),
            ("portfolio", portfolio),
            ("area_code", area_code),
        ] {
            findings.require(!value.trim().is_empty(), field(name), MarketMessage::IdMissing);
        }
        for (name, id) in [("auction_id", ids.auction()), ("contract_id", ids.contract(0))] {
            findings.require(!id.contains(['{', '}']), field(name), MarketMessage::IdBraces);
        }
        findings.require(contract_id.contains("{period}"), field("contract_id"), MarketMessage::IdPeriod);
        // An auction of quarter-hours has hourly contracts too, which say so at their end.
        if let Some((minutes, code)) = product_named(&ids.contract(0)).or_else(|| product_named(&ids.auction()))
            && code != product
        {
            let message = MarketMessage::IdProduct {
                named: code.into(),
                named_minutes: minutes as usize,
                product: product.into(),
                minutes: step_minutes as usize,
            };
            findings.add(field("contract_id"), message);
        }
        findings.finish().map(|()| ids)
    }

    pub fn auction(&self) -> String {
        self.filled(&self.settings.auction_id, 0)
    }

    /// `period` counts from 0.
    pub fn contract(&self, period: usize) -> String {
        self.filled(&self.settings.contract_id, period)
    }

    fn filled(&self, pattern: &str, period: usize) -> String {
        let compact = |offset| add_days(self.day, offset).strftime("%Y%m%d").to_string();
        let dated = pattern.trim().replace("{day}", &compact(0)).replace("{auction_day}", &compact(-1));
        dated.replace("{period}", &format!("{:02}", period + 1)).replace("{product}", self.product)
    }
}

/// The last product that an id has as a part of its own, such as the `QH` of `NOR_QH_DA_1`.
fn product_named(id: &str) -> Option<(u32, &'static str)> {
    id.rsplit(['_', '-']).find_map(|part| PRODUCTS.into_iter().find(|(_, code)| code.eq_ignore_ascii_case(part)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn contract(pattern: &str, step_minutes: u32) -> Option<String> {
        let settings = OrderSettings {
            auction_id: "NOR_QH_DA_1-{auction_day}".into(),
            contract_id: pattern.into(),
            portfolio: "Ours".into(),
            area_code: "DK1".into(),
            ..OrderSettings::default()
        };
        Ids::new(&settings, jiff::civil::date(2026, 3, 8), step_minutes).ok().map(|ids| ids.contract(4))
    }

    #[test]
    fn orders_take_only_their_own_products_contracts() {
        assert_eq!(contract("NOR_QH_DA_1-{day}-{period}", 15).unwrap(), "NOR_QH_DA_1-20260308-05");
        assert_eq!(contract("NOR_QH_DA_1-{day}-{period}_{product}", 60).unwrap(), "NOR_QH_DA_1-20260308-05_H");
        for (pattern, step_minutes) in [("NOR_QH_DA_1-{day}-{period}", 60), ("{day}-{period}", 30), ("{period}_H", 15)]
        {
            assert_eq!(contract(pattern, step_minutes), None, "{pattern}");
        }
    }
}
