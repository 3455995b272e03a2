//! The variance-stabilising transform, which makes calm and wild months, and spikes, comparable.

/// Prices within about this many mean deviations of the median pass nearly unbent.
const LINEAR_RANGE: f64 = 0.8;

/// Where some weeks' prices lie, and how widely they spread.
#[derive(Clone, Copy)]
pub struct Scale {
    centre: f64,
    pub width: f64,
}

impl Scale {
    /// `None` if the prices do not vary.
    pub fn of(prices: &[f64]) -> Option<Self> {
        let centre = median(prices.to_vec());
        let deviation = prices.iter().map(|price| (price - centre).abs()).sum::<f64>() / prices.len() as f64;
        (deviation > 1e-6).then_some(Self { centre, width: LINEAR_RANGE * deviation })
    }

    /// Linear near the centre, and a square root far from it.
    pub fn bend(self, price: f64) -> f64 {
        let distance = (price - self.centre) / self.width;
        (2.0 * (1.0 + distance.abs()).sqrt() - 2.0).copysign(distance)
    }

    pub fn unbend(self, bent: f64) -> f64 {
        self.centre + self.width * bent * (1.0 + bent.abs() / 4.0)
    }
}

pub fn median(mut values: Vec<f64>) -> f64 {
    let middle = values.len() / 2;
    *values.select_nth_unstable_by(middle, f64::total_cmp).1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unbending_gives_the_price_back() {
        let scale = Scale::of(&[10.0, 40.0, 55.0, 300.0]).unwrap();
        for price in [-500.0, 0.0, 55.0, 56.0, 4000.0] {
            assert!((scale.unbend(scale.bend(price)) - price).abs() < 1e-9);
        }
        assert!(Scale::of(&[7.0; 48]).is_none());
    }
}
