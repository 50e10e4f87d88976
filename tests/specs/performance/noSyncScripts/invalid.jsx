<script src={cdn} type="text/javascript"></script>;
