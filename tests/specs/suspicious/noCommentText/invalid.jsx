<footer>// add the imprint</footer>;
<footer>Contact /* and phone */ us</footer>;
<footer>// ends with */ here</footer>;
