// should not generate diagnostics
<label class="caption" for="town">Town</label>;
