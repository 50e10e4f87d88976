abstract class Members {
  private static shared = load();
  private optional?: Cache;
  private definite!: Cache;
  private handler = () => {};
  private "quoted" = load();
  private override inherited = load();
  @tracked private decorated = load();
}
