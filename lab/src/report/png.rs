//! Pictures for pages, which may hold hundreds of them.

use crate::picture::{Colour, Picture};

/// A PNG with a palette, unless the picture has too many colours for one.
pub fn small(picture: &Picture) -> Vec<u8> {
    indexed(picture).unwrap_or_else(|| picture.to_png())
}

fn indexed(picture: &Picture) -> Option<Vec<u8>> {
    let (width, height) = (picture.width(), picture.height());
    let mut palette = Vec::<Colour>::new();
    let mut indices = Vec::with_capacity(width * height);
    for run in picture.pixels().chunk_by(|a, b| a == b) {
        let index = palette
            .iter()
            .position(|known| *known == run[0])
            .unwrap_or_else(|| {
                palette.push(run[0]);
                palette.len() - 1
            });
        indices.resize(indices.len() + run.len(), u8::try_from(index).ok()?);
    }
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(palette.as_flattened());
    encoder.set_filter(png::Filter::NoFilter);
    encoder
        .write_header()
        .ok()?
        .write_image_data(&indices)
        .ok()?;
    Some(file)
}
