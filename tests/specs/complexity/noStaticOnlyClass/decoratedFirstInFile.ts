@service class ExcusedAtTheVeryStart { static current = 1; }
