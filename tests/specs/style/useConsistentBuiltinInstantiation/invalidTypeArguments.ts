const withoutArguments = new String<Label>;
