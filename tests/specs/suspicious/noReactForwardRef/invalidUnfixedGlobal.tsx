const { forwardRef } = React;
const WithNowhereToImportFrom = forwardRef<Bulb, Level>((props, ref) => null);
