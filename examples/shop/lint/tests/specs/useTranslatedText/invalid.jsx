const Empty = ({ t }) => (
  <p>
    Nothing here
    yet
  </p>
);
const Terms = ({ t }) => <a href="/terms">Terms &amp; conditions</a>;
const WithoutTranslator = () => <b>Sold out</b>;
