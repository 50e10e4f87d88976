<React.Fragment<Row>>{row}</React.Fragment>;
