// should not generate diagnostics
const Total = ({ t, sum }) => (
  <p>
    {t("Total")}:&nbsp;{sum} €
  </p>
);
