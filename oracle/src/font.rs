//! Letters of this project's own, for a model that has no ROM to take the real ones from.

/// Codes 20h to 7Eh, eight to a line. Each base-32 digit is a row of five pixels.
const ASCII: &str = "
    0        4444404  AAA      AAVAVAA  4FKE5U4  PP248JJ  8KK8LID  448
    2488842  8422248  04LEL4   044V44   00000448 000V     00000CC  112488G
    EHJLPHE  4CK444V  EH168GV  U11E11U  26AIV22  VGU111U  68GUHHE  V112444
    EHHEHHE  EHHF12C  0CC0CC   0CC0C48  248G842  00V0V    8421248  EH16404
    EHNLNGF  4AHHVHH  UHHUHHU  FGGGGGF  UHHHHHU  VGGSGGV  VGGSGGG  FGGJHHF
    HHHVHHH  V44444V  7111HHE  HIKOKIH  GGGGGGV  HRLLHHH  HPPLJJH  EHHHHHE
    UHHUGGG  EHHHLID  UHHUIHH  FGGE11U  V444444  HHHHHHE  HHHAAA4  HHHLLRH
    HHA4AHH  HHA4444  V1248GV  E88888E  GG84211  E22222E  4AH      0000000V
    842      00E1FHF  GGUHHHU  00FGGGF  11FHHHF  00EHVGF  78U8888  00FHHF1E
    GGUHHHH  40C444V  206222IC GGHISIH  C444443  00ULLLL  00UHHHH  00EHHHE
    00UHHUGG 00FHHF11 00NOGGG  00FGE1U  88U8887  00HHHHF  00HHAA4  00HLLLA
    00HA4AH  00HHHF1E 00V248V  344O443  4440444  O44344O  08L2";

/// The glyphs of the codes 20h to 7Eh: seven rows and one for descenders, in bits 6 to 2.
pub(crate) fn ascii() -> impl Iterator<Item = [u8; 8]> {
    ASCII.split_whitespace().map(|digits| {
        let mut rows = digits.chars().filter_map(|digit| digit.to_digit(32));
        std::array::from_fn(|_| (rows.next().unwrap_or(0) as u8) << 2)
    })
}
