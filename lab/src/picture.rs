//! Pictures for people to look at.

/// Red, green and blue.
pub type Colour = [u8; 3];

/// A picture with square pixels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    width: usize,
    height: usize,
    pixels: Vec<Colour>,
}

impl Picture {
    /// A picture whose pixel at `(x, y)`, from the top left, has the colour `paint(x, y)`.
    pub fn from_fn(width: usize, height: usize, paint: impl Fn(usize, usize) -> Colour) -> Self {
        let (width, height) = (width.max(1), height.max(1));
        let pixels = (0..width * height).map(|at| paint(at % width, at / width));
        Self {
            width,
            height,
            pixels: pixels.collect(),
        }
    }

    /// A picture of whole rows of `pixels`, of which there is at least one.
    pub(crate) fn from_rows(width: usize, pixels: Vec<Colour>) -> Self {
        Self {
            width,
            height: pixels.len() / width,
            pixels,
        }
    }

    /// The width in pixels.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The height in pixels.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The colour at `(x, y)`, if that is inside the picture.
    pub fn get(&self, x: usize, y: usize) -> Option<Colour> {
        (x < self.width && y < self.height).then(|| self.pixels[y * self.width + x])
    }

    /// Row after row, from the top.
    pub(crate) fn pixels(&self) -> &[Colour] {
        &self.pixels
    }

    /// The bytes of a PNG file.
    pub fn to_png(&self) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder
            .write_header()
            .and_then(|mut writer| writer.write_image_data(self.pixels.as_flattened()))
            .expect("a picture is never empty, and memory takes any write");
        file
    }
}
