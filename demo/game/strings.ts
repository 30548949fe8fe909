import { Ui } from "@rbxts/matter-ui";
import { Language } from "./components";

export const LANGUAGE_CODES: Readonly<Record<Language, string>> = { English: "en", Español: "es", Français: "fr" };

/** The Ui translates markup, such as the smith's lines, by itself. A label's plain text goes through this. */
export function translate(ui: Ui, english: string): string {
	return ui.strings.translate(english) ?? english;
}

/** A localization table, as the Creator Hub exports one. */
export const STRINGS = `Source;es;fr
Attack;Atacar;Attaque
Bag;Bolsa;Sac
Smith;Herrero;Forge
Settings;Ajustes;Réglages
Hero;Héroe;Héros
%d coins;%d monedas;%d pièces
General;General;Général
View;Vista;Vue
Light theme;Tema claro;Thème clair
Dark text on <b>paper</b>;Texto oscuro sobre <b>papel</b>;Texte sombre sur <b>papier</b>
Language;Idioma;Langue
Name;Nombre;Nom
Volume;Volumen;Volume
Field of view;Campo visual;Angle de vue
Zoom;Zoom;Zoom
Damage numbers;Mostrar el daño;Afficher les dégâts
Done;Listo;Terminé
Ember blade;Espada de brasas;Lame de braise
Doubles your damage.;Duplica tu daño.;Double vos dégâts.
Bread;Pan;Pain
Click to heal 10.;Haz clic para curar 10.;Cliquez pour soigner 10.
Old map;Mapa viejo;Vieille carte
Drag items to sort them.;Arrastra los objetos para ordenarlos.;Glissez les objets pour les trier.
Potion;Poción;Potion
Click to heal 40.;Haz clic para curar 40.;Cliquez pour soigner 40.
Shield;Escudo;Bouclier
Halves the damage that you take.;Reduce a la mitad el daño que recibes.;Divise par deux les dégâts subis.
You fainted, and lost half your coins.;Te desmayaste y perdiste la mitad de tus monedas.;Vous perdez connaissance, et la moitié de vos pièces.
Brann the smith;Brann el herrero;Brann le forgeron
Well met, {username}. Mind the <shake><rainbow>sparks</rainbow></shake>!;Saludos, {username}. ¡Cuidado con las <shake><rainbow>chispas</rainbow></shake>!;Salut, {username}. Gare aux <shake><rainbow>étincelles</rainbow></shake> !
Show me your wares.;Enséñame tu mercancía.;Montre-moi tes marchandises.
Any news?;¿Alguna noticia?;Des nouvelles ?
Farewell.;Adiós.;Adieu.
The tower's lantern went out.;El farol de la torre se apagó.;La lanterne de la tour s'est éteinte.
<i>Twice.</i>;<i>Dos veces.</i>;<i>Deux fois.</i>
With {coins} coins, this is what you can have.;Con {coins} monedas, esto es lo que puedes llevarte.;Avec {coins} pièces, voici ce que tu peux avoir.
Ember blade, 40 coins;Espada de brasas, 40 monedas;Lame de braise, 40 pièces
Potion, 15 coins;Poción, 15 monedas;Potion, 15 pièces
Not today.;Hoy no.;Pas aujourd'hui.
It is yours;Es tuya;Elle est à vous
Claim;Recoger;Prendre
`;
