<input name="city" tabIndex={3} />;
