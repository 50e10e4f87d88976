<script>
import b from "b"
import a from "a" with {
  type: "json"
}</script>
