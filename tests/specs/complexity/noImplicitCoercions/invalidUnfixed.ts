const enum Step {
  One = 1,
  Same = One * 1,
}
