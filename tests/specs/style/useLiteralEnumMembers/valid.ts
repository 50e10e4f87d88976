// should not generate diagnostics
enum Style {
  Bold = 1 << 0,
  Italic = 1 << 1,
  Both = Bold | Style.Italic,
}
enum Plain { Implicit, Negative = -1, Text = "text", Template = `text` }
