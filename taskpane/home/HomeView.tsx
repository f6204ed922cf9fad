import "./home.css";
import type { JSX } from "preact";
import type { Text } from "../../functions/language";
import { Icon, type IconName } from "../controls/Icon";
import { useNavigation, type Place } from "../navigation";
import { usePane } from "../pane";
import { Examples } from "./Examples";

const TITLE = { es: "¿Qué quiere hacer?", en: "What do you want to do?" };

const WAYS_IN: readonly { place: Place; icon: IconName; title: Text; summary: Text }[] = [
  {
    place: "one-column",
    icon: "column",
    title: { es: "Revisar una columna", en: "Check one column" },
    summary: {
      es: "Sección y cargas, con su veredicto.",
      en: "Section and loads, with a verdict.",
    },
  },
  {
    place: "model",
    icon: "building",
    title: { es: "Revisar un edificio", en: "Check a building" },
    summary: {
      es: "De ETABS o SAP2000 a la memoria.",
      en: "From ETABS or SAP2000 to the report.",
    },
  },
  {
    place: "classify",
    icon: "classify",
    title: { es: "Clasificar marcos", en: "Classify frames" },
    summary: { es: "Esbeltez y δ de una tabla de marcos.", en: "Slenderness and δ for a table of frames." },
  },
  {
    place: "frame",
    icon: "frame",
    title: { es: "Analizar un marco", en: "Analyse a frame" },
    summary: { es: "Segundo orden, pandeo y colapso.", en: "Second order, buckling and collapse." },
  },
];

export function HomeView(): JSX.Element {
  const { t } = usePane();
  const { go } = useNavigation();
  return (
    <div class="home">
      <h1>{t(TITLE)}</h1>
      <ul class="ways">
        {WAYS_IN.map(({ place, icon, title, summary }) => (
          <li key={place}>
            <button type="button" onClick={() => go(place)}>
              <Icon name={icon} />
              <span>
                <b>{t(title)}</b> <span class="muted">{t(summary)}</span>
              </span>
              <Icon name="next" />
            </button>
          </li>
        ))}
      </ul>
      <Examples />
    </div>
  );
}
