/* should not generate diagnostics */
export default class extends Component {}
