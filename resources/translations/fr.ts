<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name></name>
    <message>
        <source>{}: cannot be written; give a .png in a folder that exists</source>
        <translation>{}&#xa0;: écriture impossible; indiquez un fichier .png dans un dossier existant</translation>
    </message>
    <message>
        <source>The study could not be opened</source>
        <translation>Impossible d’ouvrir l’étude</translation>
    </message>
    <message>
        <source>Objectives and statistics</source>
        <translation>Objectifs et statistiques</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>None: no agreed objective is about a limit</source>
        <translation>Aucun&#xa0;: aucun objectif convenu ne porte sur une limite</translation>
    </message>
    <message>
        <source>Edit briefing</source>
        <translation>Modifier le breffage</translation>
    </message>
    <message>
        <source>Every other model, and every stress</source>
        <translation>Tous les autres modèles, et toutes les contraintes</translation>
    </message>
    <message>
        <source>Double-click to give it a plain name.</source>
        <translation>Double-cliquez pour lui donner un nom simple.</translation>
    </message>
    <message>
        <source>Draw the limit that this package was made with</source>
        <translation>Tracer la limite avec laquelle cette trousse a été faite</translation>
    </message>
    <message>
        <source>Author of reports</source>
        <translation>Auteur des rapports</translation>
    </message>
    <message>
        <source>Plain names</source>
        <translation>Noms simples</translation>
    </message>
    <message>
        <source>Left out, until you edit them and change their standing: {}.</source>
        <translation>Omis, tant que vous n’en aurez pas modifié le statut&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Objectives</source>
        <translation>Objectifs</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>the briefing</source>
        <translation>le breffage</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiques</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Ajouter…</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Modifier…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>removal</source>
        <translation>le retrait</translation>
    </message>
    <message>
        <source>Rule from a formula</source>
        <translation>Règle définie par une formule</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>The formula gives the TAC, or a mean F if it starts with F =. Use + - * / ^, &lt; and &gt;, min, max, abs, sqrt, exp, log, qnorm, ifelse(test, yes, no), and catch_at(F) for the forecast catch. SSB is the estimated spawning biomass. Known names: {}. For the latest years of an index ({}), write mean(index, years), geomean or slope. Any other name becomes a parameter.</source>
        <translation>La formule donne le TAC, ou un F moyen si elle commence par F =. Utilisez + - * / ^, &lt; et &gt;, min, max, abs, sqrt, exp, log, qnorm, ifelse(test, oui, non), et catch_at(F) pour la capture prévue. SSB est la biomasse reproductrice estimée. Noms connus&#xa0;: {}. Pour les dernières années d’un indice ({}), écrivez mean(indice, années), geomean ou slope. Tout autre nom devient un paramètre.</translation>
    </message>
    <message>
        <source>The limits and the schedule are copied from {}.</source>
        <translation>Les limites et le calendrier sont copiés de {}.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Slider from</source>
        <translation>Début du curseur</translation>
    </message>
    <message>
        <source>Slider to</source>
        <translation>Fin du curseur</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>The value of {}</source>
        <translation>La valeur de {}</translation>
    </message>
    <message>
        <source>The slider of {}</source>
        <translation>Le curseur de {}</translation>
    </message>
    <message>
        <source>formula of {}</source>
        <translation>la formule de {}</translation>
    </message>
    <message>
        <source>briefing.md</source>
        <translation>breffage.md</translation>
    </message>
    <message>
        <source>glossary.md</source>
        <translation>glossaire.md</translation>
    </message>
    <message>
        <source>Manual and glossary</source>
        <translation>Manuel et glossaire</translation>
    </message>
    <message>
        <source>Find (Enter for the next)</source>
        <translation>Rechercher (Entrée&#xa0;: suivant)</translation>
    </message>
    <message>
        <source>A grid of models from {}</source>
        <translation>Grille de modèles à partir de {}</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Facteur</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Their weights</source>
        <translation>Leurs poids</translation>
    </message>
    <message>
        <source>A weight</source>
        <translation>Un poids</translation>
    </message>
    <message>
        <source>equal</source>
        <translation>égaux</translation>
    </message>
    <message>
        <source>Every combination becomes a model, {} in all. Together they make a set.</source>
        <translation>Chaque combinaison devient un modèle, soit {} en tout. Ces modèles forment un ensemble.</translation>
    </message>
    <message>
        <source>Tick the factors to cross.</source>
        <translation>Cochez les facteurs à croiser.</translation>
    </message>
    <message>
        <source>{}: give a weight for each level, or none.</source>
        <translation>{}&#xa0;: donnez un poids à chaque niveau, ou à aucun.</translation>
    </message>
    <message>
        <source>grid {}</source>
        <translation>la grille {}</translation>
    </message>
    <message>
        <source>Keep the ticked models as a set</source>
        <translation>Créer un ensemble des modèles cochés</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Ensemble</translation>
    </message>
    <message>
        <source>Make it the reference set</source>
        <translation>En faire l’ensemble de référence</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>Tick and weight the models in the list on the left first.</source>
        <translation>Cochez et pondérez d’abord les modèles dans la liste de gauche.</translation>
    </message>
    <message>
        <source>Delete this set</source>
        <translation>Supprimer cet ensemble</translation>
    </message>
    <message>
        <source>set {}</source>
        <translation>l’ensemble {}</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>au moins</translation>
    </message>
    <message>
        <source>more than</source>
        <translation>plus de</translation>
    </message>
    <message>
        <source>In {years}, the chance that {event} is {requirement}.</source>
        <translation>En {years}, la probabilité que {event} vaut {requirement}.</translation>
    </message>
    <message>
        <source>In every year of {years}, the chance that {event} is {requirement}.</source>
        <translation>Chaque année de {years}, la probabilité que {event} vaut {requirement}.</translation>
    </message>
    <message>
        <source>In some year of {years}, the chance that {event} is {requirement}.</source>
        <translation>Pour au moins une année de {years}, la probabilité que {event} vaut {requirement}.</translation>
    </message>
    <message>
        <source>On average over {years}, the chance that {event} is {requirement}.</source>
        <translation>En moyenne sur {years}, la probabilité que {event} vaut {requirement}.</translation>
    </message>
    <message>
        <source>The chance that {event} at least once in {years} is {requirement}.</source>
        <translation>La probabilité que {event} au moins une fois en {years} vaut {requirement}.</translation>
    </message>
    <message>
        <source>The chance that {event} throughout {years} is {requirement}.</source>
        <translation>La probabilité que {event} tout au long de {years} vaut {requirement}.</translation>
    </message>
    <message>
        <source>On average, in every year of {}</source>
        <translation>En moyenne, chaque année de {}</translation>
    </message>
    <message>
        <source>On average, in some year of {}</source>
        <translation>En moyenne, au moins une année de {}</translation>
    </message>
    <message>
        <source>On average over {}</source>
        <translation>En moyenne sur {}</translation>
    </message>
    <message>
        <source>On average</source>
        <translation>En moyenne</translation>
    </message>
    <message>
        <source>In a typical year of {}</source>
        <translation>Dans une année typique de {}</translation>
    </message>
    <message>
        <source>In a typical future</source>
        <translation>Dans un avenir typique</translation>
    </message>
    <message>
        <source>In {} years out of {}, over {} and all futures</source>
        <translation>Dans {} années sur {}, sur l’ensemble de {} et des avenirs</translation>
    </message>
    <message>
        <source>In {} futures out of {}</source>
        <translation>Dans {} avenirs sur {}</translation>
    </message>
    <message>
        <source>The chance that {event} reaches {level} by {threshold}.</source>
        <translation>La probabilité que {event} atteint {level} d’ici {threshold}.</translation>
    </message>
    <message>
        <source>{subject} is {requirement}.</source>
        <translation>{subject} vaut {requirement}.</translation>
    </message>
    <message>
        <source>{opening}, {subject} is {requirement}.</source>
        <translation>{opening}, {subject} vaut {requirement}.</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>au plus</translation>
    </message>
    <message>
        <source>less than</source>
        <translation>moins de</translation>
    </message>
    <message>
        <source>In every year of</source>
        <translation>Chaque année de</translation>
    </message>
    <message>
        <source>On average over</source>
        <translation>En moyenne sur</translation>
    </message>
    <message>
        <source>In some year of</source>
        <translation>Pour une année de</translation>
    </message>
    <message>
        <source>At least once in</source>
        <translation>Au moins une fois en</translation>
    </message>
    <message>
        <source>Throughout</source>
        <translation>Tout au long de</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>What the objective is about</source>
        <translation>Ce sur quoi porte l’objectif</translation>
    </message>
    <message>
        <source>Which years</source>
        <translation>Quelles années</translation>
    </message>
    <message>
        <source>a chance</source>
        <translation>une probabilité</translation>
    </message>
    <message>
        <source>one of the study&apos;s statistics</source>
        <translation>l’une des statistiques de l’étude</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>the chance that</source>
        <translation>la probabilité que</translation>
    </message>
    <message>
        <source>Over the futures, the</source>
        <translation>Sur l’ensemble des avenirs,</translation>
    </message>
    <message>
        <source>must be</source>
        <translation>doit valoir</translation>
    </message>
    <message>
        <source>this value</source>
        <translation>cette valeur</translation>
    </message>
    <message>
        <source>The value</source>
        <translation>La valeur</translation>
    </message>
    <message>
        <source>objective {}</source>
        <translation>l’objectif {}</translation>
    </message>
    <message>
        <source>Package for managers</source>
        <translation>Trousse pour gestionnaires</translation>
    </message>
    <message>
        <source>Options, and what may be moved</source>
        <translation>Options et paramètres modifiables</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Edit briefing…</source>
        <translation>Modifier le breffage…</translation>
    </message>
    <message>
        <source>Names, notes and figures</source>
        <translation>Noms, notes et chiffres</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Write a ready folder, with the program in it</source>
        <translation>Créer un dossier prêt à l’emploi, programme compris</translation>
    </message>
    <message>
        <source>Your notes</source>
        <translation>Vos notes</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>It will open on {}, with {} replicates each and seed {}.</source>
        <translation>La trousse s’ouvrira sur {}, avec {} réplicats par modèle et la graine {}.</translation>
    </message>
    <message>
        <source>Only the stand-alone program can write a ready folder.</source>
        <translation>Seul le programme autonome peut créer un dossier prêt à l’emploi.</translation>
    </message>
    <message>
        <source>The range of {}</source>
        <translation>La plage de {}</translation>
    </message>
    <message>
        <source>The level</source>
        <translation>Le niveau</translation>
    </message>
    <message>
        <source>{} for managers</source>
        <translation>{} pour gestionnaires</translation>
    </message>
    <message>
        <source>Choose where to put the folder</source>
        <translation>Choisir l’emplacement du dossier</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Étude</translation>
    </message>
    <message>
        <source>Exported {}</source>
        <translation>Exportation terminée&#xa0;: {}</translation>
    </message>
    <message>
        <source>Sweep or search {}</source>
        <translation>Balayage ou recherche&#xa0;: {}</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Search for the highest that meets every objective</source>
        <translation>Chercher le maximum qui atteint tous les objectifs</translation>
    </message>
    <message>
        <source>Search for the lowest that meets every objective</source>
        <translation>Chercher le minimum qui atteint tous les objectifs</translation>
    </message>
    <message>
        <source>Sweep one or two parameters</source>
        <translation>Balayer un ou deux paramètres</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Faire varier</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Lancer</translation>
    </message>
    <message>
        <source>{}: this needs {} values, such as a first and a last</source>
        <translation>{}&#xa0;: il faut {} valeurs, par exemple une première et une dernière</translation>
    </message>
    <message>
        <source>{label}: &apos;{text}&apos; is not a year or a run of years</source>
        <translation>{label}&#xa0;: «&#xa0;{text}&#xa0;» n’est ni une année ni une plage d’années</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>requis</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>Numbers at age</source>
        <translation>Effectifs à l’âge</translation>
    </message>
    <message>
        <source>Type or paste the assessment&apos;s numbers in the stock, as a row or a column: ages {} to {}, in {}.</source>
        <translation>Saisissez ou collez les effectifs du stock selon l’évaluation, en ligne ou en colonne&#xa0;: âges {} à {}, en {}.</translation>
    </message>
    <message>
        <source>Give the females, and then the males.</source>
        <translation>Donnez les femelles, puis les mâles.</translation>
    </message>
    <message>
        <source>At the start of</source>
        <translation>Au début de</translation>
    </message>
    <message>
        <source>{} numbers are needed, one for each age, and there are {}.</source>
        <translation>Il faut {} nombres, un par âge, et il y en a {}.</translation>
    </message>
    <message>
        <source>{} cannot be negative</source>
        <translation>{}&#xa0;: la valeur ne peut pas être négative</translation>
    </message>
    <message>
        <source>At the start of each year.</source>
        <translation>Au début de chaque année.</translation>
    </message>
    <message>
        <source>Harvest at age</source>
        <translation>Taux d’exploitation à l’âge</translation>
    </message>
    <message>
        <source>The share that fishing removed: 1 − exp(−F).</source>
        <translation>La part prélevée par la pêche&#xa0;: 1 − exp(−F).</translation>
    </message>
    <message>
        <source>Plus group</source>
        <translation>Groupe plus</translation>
    </message>
    <message>
        <source>The oldest age includes all older fish.</source>
        <translation>Le dernier âge comprend tous les poissons plus vieux.</translation>
    </message>
    <message>
        <source>Natural mortality (M)</source>
        <translation>Mortalité naturelle (M)</translation>
    </message>
    <message>
        <source>Maturity</source>
        <translation>Maturité</translation>
    </message>
    <message>
        <source>Stock weight</source>
        <translation>Poids du stock</translation>
    </message>
    <message>
        <source>Catch weight</source>
        <translation>Poids des captures</translation>
    </message>
    <message>
        <source>Otherwise the stock weight.</source>
        <translation>À défaut, le poids du stock.</translation>
    </message>
    <message>
        <source>Spawning within the year</source>
        <translation>Fraie en cours d’année</translation>
    </message>
    <message>
        <source>Otherwise at its start.</source>
        <translation>Sinon, en début d’année.</translation>
    </message>
    <message>
        <source>Share of F before spawning</source>
        <translation>Part de F avant la fraie</translation>
    </message>
    <message>
        <source>Share of M before spawning</source>
        <translation>Part de M avant la fraie</translation>
    </message>
    <message>
        <source>At each age</source>
        <translation>À chaque âge</translation>
    </message>
    <message>
        <source>By year</source>
        <translation>Par année</translation>
    </message>
    <message>
        <source>Each row holds until the next.</source>
        <translation>Chaque ligne vaut jusqu’à la suivante.</translation>
    </message>
    <message>
        <source>Resample the years</source>
        <translation>Rééchantillonner les années</translation>
    </message>
    <message>
        <source>The first and last year to draw the future from.</source>
        <translation>La première et la dernière des années dont l’avenir est tiré.</translation>
    </message>
    <message>
        <source>Random walk</source>
        <translation>Marche aléatoire</translation>
    </message>
    <message>
        <source>Each age&apos;s own step (CV)</source>
        <translation>Pas propre à chaque âge (CV)</translation>
    </message>
    <message>
        <source>From age</source>
        <translation>À partir de l’âge</translation>
    </message>
    <message>
        <source>Margin beyond the past range</source>
        <translation>Marge au-delà de la plage passée</translation>
    </message>
    <message>
        <source>Random blocks of years</source>
        <translation>Blocs d’années aléatoires</translation>
    </message>
    <message>
        <source>Years in a block</source>
        <translation>Années par bloc</translation>
    </message>
    <message>
        <source>First year</source>
        <translation>Première année</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>Âges</translation>
    </message>
    <message>
        <source>The first and the last.</source>
        <translation>Début et fin de la plage.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Années</translation>
    </message>
    <message>
        <source>The standard deviation of the logarithm.</source>
        <translation>L’écart-type du logarithme.</translation>
    </message>
    <message>
        <source>Autocorrelation</source>
        <translation>Autocorrélation</translation>
    </message>
    <message>
        <source>Fit of the history</source>
        <translation>Ajustement de l’historique</translation>
    </message>
    <message>
        <source>One number for all ages, or one for each.</source>
        <translation>Un seul nombre pour tous les âges, ou un pour chacun.</translation>
    </message>
    <message>
        <source>Has a history</source>
        <translation>A un historique</translation>
    </message>
    <message>
        <source>If not, its one past year only starts the projection, and is never shown.</source>
        <translation>Sinon, son unique année passée ne sert qu’à lancer la projection et n’est jamais affichée.</translation>
    </message>
    <message>
        <source>Factor on future weights</source>
        <translation>Facteur sur les poids futurs</translation>
    </message>
    <message>
        <source>It must be 1 in the past years.</source>
        <translation>Il doit valoir 1 dans les années passées.</translation>
    </message>
    <message>
        <source>Its own recorded catches and indices</source>
        <translation>Ses propres captures et indices consignés</translation>
    </message>
    <message>
        <source>In this model, they replace the study&apos;s. A column TAC replaces the settled TACs.</source>
        <translation>Dans ce modèle, ils remplacent ceux de l’étude. Une colonne TAC remplace les TAC déjà fixés.</translation>
    </message>
    <message>
        <source>Its own reference points</source>
        <translation>Ses propres points de référence</translation>
    </message>
    <message>
        <source>Statistics use these, and rules use the agreed values.</source>
        <translation>Les statistiques les utilisent, et les règles utilisent les valeurs convenues.</translation>
    </message>
    <message>
        <source>Spawning output of a mature fish</source>
        <translation>Production reproductrice d’un poisson mature</translation>
    </message>
    <message>
        <source>Such as its eggs. Otherwise its stock weight.</source>
        <translation>Ses œufs, par exemple. Sinon, son poids dans le stock.</translation>
    </message>
    <message>
        <source>Female share of recruits</source>
        <translation>Part des femelles dans les recrues</translation>
    </message>
    <message>
        <source>Landed share</source>
        <translation>Part débarquée</translation>
    </message>
    <message>
        <source>Of the catch&apos;s weight at each age. The rest is discarded.</source>
        <translation>Du poids des captures à chaque âge. Le reste est rejeté.</translation>
    </message>
    <message>
        <source>Ages of mean F</source>
        <translation>Âges du F moyen</translation>
    </message>
    <message>
        <source>Otherwise those that make up most of the catch.</source>
        <translation>Sinon, ceux qui forment l’essentiel des captures.</translation>
    </message>
    <message>
        <source>Spawning output</source>
        <translation>Production reproductrice</translation>
    </message>
    <message>
        <source>Empty if it is a biomass.</source>
        <translation>Vide s’il s’agit d’une biomasse.</translation>
    </message>
    <message>
        <source>Drawn with</source>
        <translation>Tiré avec</translation>
    </message>
    <message>
        <source>Schedules with the same word here resample the same year.</source>
        <translation>Les séries qui ont ici le même mot rééchantillonnent la même année.</translation>
    </message>
    <message>
        <source>Known until</source>
        <translation>Connu jusqu’en</translation>
    </message>
    <message>
        <source>The projected years up to this one keep their own rows, and are not resampled.</source>
        <translation>Les années projetées jusqu’à celle-ci gardent leurs propres lignes, sans rééchantillonnage.</translation>
    </message>
    <message>
        <source>Changing it fits the history again.</source>
        <translation>Toute modification réajuste l’historique.</translation>
    </message>
    <message>
        <source>Catch numbers at age</source>
        <translation>Captures en nombre à l’âge</translation>
    </message>
    <message>
        <source>Indices</source>
        <translation>Indices</translation>
    </message>
    <message>
        <source>Ages averaged for the oldest F</source>
        <translation>Âges moyennés pour F au dernier âge</translation>
    </message>
    <message>
        <source>Oldest F over that mean</source>
        <translation>F au dernier âge / cette moyenne</translation>
    </message>
    <message>
        <source>Bootstrap draws</source>
        <translation>Tirages bootstrap</translation>
    </message>
    <message>
        <source>Correct the bias</source>
        <translation>Corriger le biais</translation>
    </message>
    <message>
        <source>Selectivity by year</source>
        <translation>Sélectivité par année</translation>
    </message>
    <message>
        <source>Fit a power</source>
        <translation>Ajuster un exposant</translation>
    </message>
    <message>
        <source>Of spawning biomass</source>
        <translation>De la biomasse reproductrice</translation>
    </message>
    <message>
        <source>Years left out</source>
        <translation>Années exclues</translation>
    </message>
    <message>
        <source>Used in the fit</source>
        <translation>Inclus dans l’ajustement</translation>
    </message>
    <message>
        <source>σ of the indices</source>
        <translation>σ des indices</translation>
    </message>
    <message>
        <source>First year, as a share of unfished</source>
        <translation>Première année, en part du stock non exploité</translation>
    </message>
    <message>
        <source>Catch equation</source>
        <translation>Équation des captures</translation>
    </message>
    <message>
        <source>Highest harvest</source>
        <translation>Taux d’exploitation maximal</translation>
    </message>
    <message>
        <source>No age loses more than this share in a year.</source>
        <translation>Aucun âge ne perd plus que cette part en un an.</translation>
    </message>
    <message>
        <source>Spread fishing at that limit</source>
        <translation>Répartir la pêche à cette limite</translation>
    </message>
    <message>
        <source>Fleets</source>
        <translation>Flottilles</translation>
    </message>
    <message>
        <source>Selectivity</source>
        <translation>Sélectivité</translation>
    </message>
    <message>
        <source>Selectivity follows weight</source>
        <translation>Sélectivité liée au poids</translation>
    </message>
    <message>
        <source>Age whose weight counts</source>
        <translation>Âge dont le poids compte</translation>
    </message>
    <message>
        <source>Reference weight</source>
        <translation>Poids de référence</translation>
    </message>
    <message>
        <source>Shift for a doubled weight (years)</source>
        <translation>Décalage si le poids double (ans)</translation>
    </message>
    <message>
        <source>Largest shift (years)</source>
        <translation>Décalage maximal (ans)</translation>
    </message>
    <message>
        <source>Part of the TAC</source>
        <translation>Part du TAC</translation>
    </message>
    <message>
        <source>Base amount</source>
        <translation>Quantité de base</translation>
    </message>
    <message>
        <source>Fixed F at the most selected age</source>
        <translation>F fixe à l’âge le plus sélectionné</translation>
    </message>
    <message>
        <source>Amount for each unit of biomass</source>
        <translation>Quantité par unité de biomasse</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Part</translation>
    </message>
    <message>
        <source>Relative weight</source>
        <translation>Poids relatif</translation>
    </message>
    <message>
        <source>Of the fleet</source>
        <translation>De la flottille</translation>
    </message>
    <message>
        <source>Ratios</source>
        <translation>Rapports</translation>
    </message>
    <message>
        <source>At these weights</source>
        <translation>À ces poids</translation>
    </message>
    <message>
        <source>Its own catch weight</source>
        <translation>Son propre poids dans les captures</translation>
    </message>
    <message>
        <source>Otherwise the model&apos;s.</source>
        <translation>Sinon, celui du modèle.</translation>
    </message>
    <message>
        <source>Implementation</source>
        <translation>Mise en œuvre</translation>
    </message>
    <message>
        <source>Catch over TAC</source>
        <translation>Rapport captures/TAC</translation>
    </message>
    <message>
        <source>Overruns to draw from</source>
        <translation>Dépassements à tirer au sort</translation>
    </message>
    <message>
        <source>Years of overruns</source>
        <translation>Années de dépassement</translation>
    </message>
    <message>
        <source>Recruitment</source>
        <translation>Recrutement</translation>
    </message>
    <message>
        <source>Stock-recruit curve</source>
        <translation>Courbe stock-recrutement</translation>
    </message>
    <message>
        <source>A typed spawning biomass ({})</source>
        <translation>Une biomasse reproductrice saisie ({})</translation>
    </message>
    <message>
        <source>A typed mean F ({})</source>
        <translation>Un F moyen saisi ({})</translation>
    </message>
    <message>
        <source>A typed catch ({})</source>
        <translation>Une capture saisie ({})</translation>
    </message>
    <message>
        <source>A multiple of the point {}</source>
        <translation>Un multiple du point {}</translation>
    </message>
    <message>
        <source>Reference point</source>
        <translation>Point de référence</translation>
    </message>
    <message>
        <source>One word, such as Blim</source>
        <translation>Un seul mot, comme Blim</translation>
    </message>
    <message>
        <source>Who agreed it, and when</source>
        <translation>Qui en a convenu, et quand</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Plots draw limits, triggers and targets.</source>
        <translation>Les graphiques tracent les limites, les seuils de déclenchement et les cibles.</translation>
    </message>
    <message>
        <source>Judge each model by its own value</source>
        <translation>Juger chaque modèle selon sa propre valeur</translation>
    </message>
    <message>
        <source>Rules always use the study&apos;s value, which is that of the base model.</source>
        <translation>Les règles utilisent toujours la valeur de l’étude, soit celle du modèle de base.</translation>
    </message>
    <message>
        <source>Study&apos;s value: {}</source>
        <translation>Valeur de l’étude&#xa0;: {}</translation>
    </message>
    <message>
        <source>x must be from 1 to 100</source>
        <translation>x doit être compris entre 1 et 100</translation>
    </message>
    <message>
        <source>Multiplied by</source>
        <translation>Multiplié par</translation>
    </message>
    <message>
        <source>reference point {}</source>
        <translation>point de référence {}</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>A CSV file in the study, with a row for each draw.</source>
        <translation>Un fichier CSV de l’étude, avec une ligne par tirage.</translation>
    </message>
    <message>
        <source>The curves give</source>
        <translation>Les courbes donnent</translation>
    </message>
    <message>
        <source>Break point</source>
        <translation>Point de rupture</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Plafond</translation>
    </message>
    <message>
        <source>Steepness</source>
        <translation>Pente à l’origine (h)</translation>
    </message>
    <message>
        <source>Unfished recruits</source>
        <translation>Recrues sans pêche</translation>
    </message>
    <message>
        <source>Unfished spawning biomass</source>
        <translation>Biomasse reproductrice sans pêche</translation>
    </message>
    <message>
        <source>Last log departure from the curve</source>
        <translation>Dernier écart (log) à la courbe</translation>
    </message>
    <message>
        <source>First year&apos;s recruits from the curve</source>
        <translation>Recrues de la 1re année selon la courbe</translation>
    </message>
    <message>
        <source>First year&apos;s recruits are random</source>
        <translation>Recrues de la 1re année aléatoires</translation>
    </message>
    <message>
        <source>Years in the fit</source>
        <translation>Années de l’ajustement</translation>
    </message>
    <message>
        <source>Choose them on the stock-recruit plot.</source>
        <translation>Choisissez-les sur le graphique stock-recrutement.</translation>
    </message>
    <message>
        <source>Regimes</source>
        <translation>Régimes</translation>
    </message>
    <message>
        <source>Good regime over poor</source>
        <translation>Rapport bon/mauvais régime</translation>
    </message>
    <message>
        <source>Starts in the good regime</source>
        <translation>Débute dans le bon régime</translation>
    </message>
    <message>
        <source>Years it has lasted</source>
        <translation>Durée écoulée (ans)</translation>
    </message>
    <message>
        <source>Typical length (years)</source>
        <translation>Durée typique (ans)</translation>
    </message>
    <message>
        <source>Regularity</source>
        <translation>Régularité</translation>
    </message>
    <message>
        <source>Poor recruitment</source>
        <translation>Faible recrutement</translation>
    </message>
    <message>
        <source>At most the lowest of the years</source>
        <translation>Au plus le minimum des années</translation>
    </message>
    <message>
        <source>Forced to that level</source>
        <translation>Imposé à ce niveau</translation>
    </message>
    <message>
        <source>Even from too few spawners to produce it. This can rescue a collapsed stock.</source>
        <translation>Même si les reproducteurs sont trop rares pour le produire. Cela peut sauver un stock effondré.</translation>
    </message>
    <message>
        <source>Surveys</source>
        <translation>Relevés</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Moment</translation>
    </message>
    <message>
        <source>As a share of the year.</source>
        <translation>En fraction de l’année.</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Flottille</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Exposant</translation>
    </message>
    <message>
        <source>Further power in the projection</source>
        <translation>Puissance supplémentaire dans la projection</translation>
    </message>
    <message>
        <source>Below 1, the index changes less than the stock does.</source>
        <translation>Sous 1, l’indice varie moins que le stock.</translation>
    </message>
    <message>
        <source>Yearly rise in catchability</source>
        <translation>Hausse annuelle de la capturabilité</translation>
    </message>
    <message>
        <source>As a share: 0.02 is 2% a year.</source>
        <translation>En proportion&#xa0;: 0,02 signifie 2&#xa0;% par an.</translation>
    </message>
    <message>
        <source>Weight at age in the survey</source>
        <translation>Poids selon l’âge dans le relevé</translation>
    </message>
    <message>
        <source>Otherwise the catch weight.</source>
        <translation>Sinon, le poids dans les captures.</translation>
    </message>
    <message>
        <source>Each age has its own error</source>
        <translation>Chaque âge a sa propre erreur</translation>
    </message>
    <message>
        <source>Factors for each replicate</source>
        <translation>Facteurs de chaque réplicat</translation>
    </message>
    <message>
        <source>Factor on the assessment</source>
        <translation>Facteur sur l’évaluation</translation>
    </message>
    <message>
        <source>It multiplies the shortcut&apos;s estimate, on top of a procedure&apos;s own bias.</source>
        <translation>Il multiplie l’estimation du raccourci, en plus du biais propre à une procédure.</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilité</translation>
    </message>
    <message>
        <source>Catchability</source>
        <translation>Capturabilité</translation>
    </message>
    <message>
        <source>Leave it empty to fit it to each history.</source>
        <translation>Laissez vide pour l’ajuster à chaque historique.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Not run every year</source>
        <translation>Pas effectué chaque année</translation>
    </message>
    <message>
        <source>Years between results</source>
        <translation>Années entre deux résultats</translation>
    </message>
    <message>
        <source>A year with a result</source>
        <translation>Une année avec un résultat</translation>
    </message>
    <message>
        <source>Years with no result</source>
        <translation>Années sans résultat</translation>
    </message>
    <message>
        <source>Age samples</source>
        <translation>Échantillons d’âges</translation>
    </message>
    <message>
        <source>Sample size</source>
        <translation>Taille de l’échantillon</translation>
    </message>
    <message>
        <source>Factor on the starting numbers</source>
        <translation>Facteur sur les effectifs de départ</translation>
    </message>
    <message>
        <source>Process error in survival</source>
        <translation>Erreur de processus sur la survie</translation>
    </message>
    <message>
        <source>Applied after the catch</source>
        <translation>Appliquée après les captures</translation>
    </message>
    <message>
        <source>The year&apos;s F and catch are worked out before the numbers are disturbed.</source>
        <translation>Le F et les captures de l’année sont calculés avant la perturbation des effectifs.</translation>
    </message>
    <message>
        <source>Each draw has its own selectivity</source>
        <translation>Chaque tirage a sa propre sélectivité</translation>
    </message>
    <message>
        <source>Lognormal error</source>
        <translation>Erreur lognormale</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>One for all ages, or one for each.</source>
        <translation>Un pour tous les âges, ou un pour chacun.</translation>
    </message>
    <message>
        <source>Drawn anew each year</source>
        <translation>Tirée de nouveau chaque année</translation>
    </message>
    <message>
        <source>A value above this is drawn again.</source>
        <translation>Une valeur supérieure est tirée de nouveau.</translation>
    </message>
    <message>
        <source>Error in the starting numbers</source>
        <translation>Erreur sur les effectifs initiaux</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Au moins</translation>
    </message>
    <message>
        <source>Parameters that differ by replicate</source>
        <translation>Paramètres variant selon le réplicat</translation>
    </message>
    <message>
        <source>Random futures</source>
        <translation>Avenirs aléatoires</translation>
    </message>
    <message>
        <source>Models with the same word here meet the same random draws.</source>
        <translation>Les modèles qui portent ici le même mot reçoivent les mêmes tirages aléatoires.</translation>
    </message>
    <message>
        <source>Bootstrap or MCMC draws</source>
        <translation>Tirages bootstrap ou MCMC</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Recruits</source>
        <translation>Recrues</translation>
    </message>
    <message>
        <source>Normal distribution</source>
        <translation>Loi normale</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Corrélations</translation>
    </message>
    <message>
        <source>Put a semicolon between the rows.</source>
        <translation>Séparez les lignes par un point-virgule.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Écart-type</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>The curve gives the median</source>
        <translation>La courbe donne la médiane</translation>
    </message>
    <message>
        <source>Otherwise it gives the mean recruitment.</source>
        <translation>Sinon, elle donne le recrutement moyen.</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exposant</translation>
    </message>
    <message>
        <source>1 gives the ordinary curve.</source>
        <translation>1 donne la courbe ordinaire.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>The spawning biomass at which recruits per spawner are halved.</source>
        <translation>La biomasse reproductrice à laquelle les recrues par reproducteur sont réduites de moitié.</translation>
    </message>
    <message>
        <source>Recruits to draw from</source>
        <translation>Recrues parmi lesquelles tirer</translation>
    </message>
    <message>
        <source>Draw between the values too</source>
        <translation>Tirer aussi entre les valeurs</translation>
    </message>
    <message>
        <source>The values are recruits per spawner</source>
        <translation>Les valeurs sont des recrues par reproducteur</translation>
    </message>
    <message>
        <source>Recruitment models</source>
        <translation>Modèles de recrutement</translation>
    </message>
    <message>
        <source>One is drawn for each year and replicate.</source>
        <translation>Un modèle est tiré pour chaque année et chaque réplicat.</translation>
    </message>
    <message>
        <source>Year of the first chances</source>
        <translation>Année des premières probabilités</translation>
    </message>
    <message>
        <source>The last chances and multipliers hold for all later years.</source>
        <translation>Les dernières probabilités et les derniers facteurs valent pour toutes les années suivantes.</translation>
    </message>
    <message>
        <source>Relative chance, by year</source>
        <translation>Probabilité relative, par année</translation>
    </message>
    <message>
        <source>Factor on recruits, by year</source>
        <translation>Facteur sur les recrues, par année</translation>
    </message>
    <message>
        <source>Only above this spawning biomass</source>
        <translation>Seulement au-dessus de cette biomasse reproductrice</translation>
    </message>
    <message>
        <source>Only up to this spawning biomass</source>
        <translation>Seulement jusqu’à cette biomasse reproductrice</translation>
    </message>
    <message>
        <source>Starts unfished</source>
        <translation>Non exploité au départ</translation>
    </message>
    <message>
        <source>Recent years</source>
        <translation>Années récentes</translation>
    </message>
    <message>
        <source>Reject a harvest above</source>
        <translation>Rejeter un taux d’exploitation supérieur à</translation>
    </message>
    <message>
        <source>Reject a spawning biomass below</source>
        <translation>Rejeter une BSR inférieure à</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>A caution that goes with every result.</source>
        <translation>Une mise en garde jointe à chaque résultat.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unités</translation>
    </message>
    <message>
        <source>These are labels only.</source>
        <translation>Ce ne sont que des libellés.</translation>
    </message>
    <message>
        <source>Biomass</source>
        <translation>Biomasse</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Effectifs</translation>
    </message>
    <message>
        <source>Projected years</source>
        <translation>Années projetées</translation>
    </message>
    <message>
        <source>Real catches and indices</source>
        <translation>Captures et indices réels</translation>
    </message>
    <message>
        <source>In a projected year, a real value replaces the simulated one.</source>
        <translation>Pour une année projetée, une valeur réelle remplace la valeur simulée.</translation>
    </message>
    <message>
        <source>Indicators</source>
        <translation>Indicateurs</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Years averaged</source>
        <translation>Années moyennées</translation>
    </message>
    <message>
        <source>Reference years</source>
        <translation>Années de référence</translation>
    </message>
    <message>
        <source>Management</source>
        <translation>Gestion</translation>
    </message>
    <message>
        <source>TACs already settled</source>
        <translation>TAC déjà fixés</translation>
    </message>
    <message>
        <source>For the first projected years.</source>
        <translation>Pour les premières années projetées.</translation>
    </message>
    <message>
        <source>Only for a study with no history.</source>
        <translation>Seulement pour une étude sans historique.</translation>
    </message>
    <message>
        <source>A rise from zero counts as (%)</source>
        <translation>Une hausse à partir de zéro vaut (%)</translation>
    </message>
    <message>
        <source>Agreed limits</source>
        <translation>Limites convenues</translation>
    </message>
    <message>
        <source>Indicator</source>
        <translation>Indicateur</translation>
    </message>
    <message>
        <source>Follow unfished biomass and SPR</source>
        <translation>Suivre la biomasse sans pêche et le RPR</translation>
    </message>
    <message>
        <source>Follow mean ages</source>
        <translation>Suivre les âges moyens</translation>
    </message>
    <message>
        <source>Fish in each mean age</source>
        <translation>Poissons par âge moyen</translation>
    </message>
    <message>
        <source>The effective sample size, which sets the error of a projected mean age.</source>
        <translation>La taille effective de l’échantillon, qui fixe l’erreur d’un âge moyen projeté.</translation>
    </message>
    <message>
        <source>For the mean length of the catch.</source>
        <translation>Pour la longueur moyenne des captures.</translation>
    </message>
    <message>
        <source>Greatest mean length (Linf)</source>
        <translation>Longueur moyenne maximale (Linf)</translation>
    </message>
    <message>
        <source>Growth rate (k)</source>
        <translation>Taux de croissance (k)</translation>
    </message>
    <message>
        <source>Per year.</source>
        <translation>Par année.</translation>
    </message>
    <message>
        <source>Age at zero length (t0)</source>
        <translation>Âge à la longueur nulle (t0)</translation>
    </message>
    <message>
        <source>Spread of length at age (CV)</source>
        <translation>Dispersion de la longueur selon l’âge (CV)</translation>
    </message>
    <message>
        <source>Length of first capture (Lc)</source>
        <translation>Longueur de première capture (Lc)</translation>
    </message>
    <message>
        <source>Shorter fish are left out of the mean. Real mean lengths must have the same Lc.</source>
        <translation>Les poissons plus courts sont exclus de la moyenne. Les longueurs moyennes réelles doivent avoir la même Lc.</translation>
    </message>
    <message>
        <source>Fish measured each year</source>
        <translation>Poissons mesurés chaque année</translation>
    </message>
    <message>
        <source>The effective sample size, which is often far below the number measured.</source>
        <translation>La taille effective de l’échantillon, souvent bien inférieure au nombre mesuré.</translation>
    </message>
    <message>
        <source>Unit of length</source>
        <translation>Unité de longueur</translation>
    </message>
    <message>
        <source>This is a label only.</source>
        <translation>Ce n’est qu’une étiquette.</translation>
    </message>
    <message>
        <source>Stresses</source>
        <translation>Contraintes</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>{} draws</source>
        <translation>{} tirages</translation>
    </message>
    <message>
        <source>Edit the table…</source>
        <translation>Modifier le tableau…</translation>
    </message>
    <message>
        <source>{}: will be derived from the model, and is not agreed.</source>
        <translation>{}&#xa0;: sera dérivé du modèle, et n’est pas convenu.</translation>
    </message>
    <message>
        <source>This study&apos;s own</source>
        <translation>Propre à cette étude</translation>
    </message>
    <message>
        <source>The study will also follow the unfished stock, which takes longer.</source>
        <translation>L’étude suivra aussi le stock sans pêche, ce qui prend plus de temps.</translation>
    </message>
    <message>
        <source>New procedure</source>
        <translation>Nouvelle procédure</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>No rule is chosen.</source>
        <translation>Aucune règle n’est choisie.</translation>
    </message>
    <message>
        <source>This rule reads lengths. You will be asked for a growth curve.</source>
        <translation>Cette règle lit les longueurs. Une courbe de croissance vous sera demandée.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>add {}</source>
        <translation>ajouter {}</translation>
    </message>
    <message>
        <source>Copy {} as a robustness test</source>
        <translation>Copier {} comme test de robustesse</translation>
    </message>
    <message>
        <source>Edit {}</source>
        <translation>Modifier {}</translation>
    </message>
    <message>
        <source>no procedure reads an assessment that can be wrong</source>
        <translation>aucune procédure ne lit une évaluation qui peut se tromper</translation>
    </message>
    <message>
        <source>From {}</source>
        <translation>D’après {}</translation>
    </message>
    <message>
        <source>{} is not a variant of another model</source>
        <translation>{} n’est pas une variante d’un autre modèle</translation>
    </message>
    <message>
        <source>{} has its own {}</source>
        <translation>{} a sa propre valeur pour {}</translation>
    </message>
    <message>
        <source>The usual tests of {}</source>
        <translation>Les tests habituels de {}</translation>
    </message>
    <message>
        <source>its own random futures</source>
        <translation>ses propres avenirs aléatoires</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Tous les réglages</translation>
    </message>
    <message>
        <source>The history of this model was estimated with the old settings. Fit it again, so that it agrees with the new ones?

Without that, the past numbers stay as they are.</source>
        <translation>L’historique de ce modèle a été estimé avec les anciens paramètres. L’ajuster de nouveau pour qu’il concorde avec les nouveaux?

Sinon, les effectifs passés resteront tels quels.</translation>
    </message>
    <message>
        <source>Refit the history</source>
        <translation>Réajuster l’historique</translation>
    </message>
    <message>
        <source>model {}</source>
        <translation>la modification du modèle {}</translation>
    </message>
    <message>
        <source>Change either the history or its fit, which would replace it.</source>
        <translation>Modifiez soit l’historique, soit son ajustement, qui le remplacerait.</translation>
    </message>
    <message>
        <source>Study settings</source>
        <translation>Paramètres de l’étude</translation>
    </message>
    <message>
        <source>study settings</source>
        <translation>les paramètres de l’étude</translation>
    </message>
    <message>
        <source>its level</source>
        <translation>son niveau</translation>
    </message>
    <message>
        <source>the size of its yearly change, in percent</source>
        <translation>l’ampleur de sa variation annuelle, en pourcentage</translation>
    </message>
    <message>
        <source>its yearly fall, in percent</source>
        <translation>sa baisse annuelle, en pourcentage</translation>
    </message>
    <message>
        <source>its yearly fall</source>
        <translation>sa baisse annuelle</translation>
    </message>
    <message>
        <source>each future&apos;s mean</source>
        <translation>la moyenne de chaque avenir</translation>
    </message>
    <message>
        <source>each future&apos;s lowest</source>
        <translation>le minimum de chaque avenir</translation>
    </message>
    <message>
        <source>each future&apos;s highest</source>
        <translation>le maximum de chaque avenir</translation>
    </message>
    <message>
        <source>the share of years below a level</source>
        <translation>la part des années sous un niveau</translation>
    </message>
    <message>
        <source>the share of years above a level</source>
        <translation>la part des années au-dessus d’un niveau</translation>
    </message>
    <message>
        <source>the summed changes, as a percent of the sum</source>
        <translation>la somme des variations, en pourcentage du total</translation>
    </message>
    <message>
        <source>percentiles of all years and futures together</source>
        <translation>les centiles de toutes les années et de tous les avenirs réunis</translation>
    </message>
    <message>
        <source>the lowest yearly mean</source>
        <translation>la plus faible moyenne annuelle</translation>
    </message>
    <message>
        <source>the highest yearly mean</source>
        <translation>la plus forte moyenne annuelle</translation>
    </message>
    <message>
        <source>the first year whose mean reaches a level</source>
        <translation>la première année dont la moyenne atteint un niveau</translation>
    </message>
    <message>
        <source>the chance in an average year (as risk 1)</source>
        <translation>la probabilité pour une année moyenne (comme le risque 1)</translation>
    </message>
    <message>
        <source>the chance in at least one year (as risk 2)</source>
        <translation>la probabilité pour au moins une année (comme le risque 2)</translation>
    </message>
    <message>
        <source>the highest yearly chance (as risk 3)</source>
        <translation>la plus forte probabilité annuelle (comme le risque 3)</translation>
    </message>
    <message>
        <source>the lowest yearly chance</source>
        <translation>la plus faible probabilité annuelle</translation>
    </message>
    <message>
        <source>the chance that they hold throughout</source>
        <translation>la probabilité qu’elles soient toujours remplies</translation>
    </message>
    <message>
        <source>the first year whose chance reaches a level</source>
        <translation>la première année dont la probabilité atteint un niveau</translation>
    </message>
    <message>
        <source>that value</source>
        <translation>cette valeur</translation>
    </message>
    <message>
        <source>the chance that it is below</source>
        <translation>la probabilité d’être sous</translation>
    </message>
    <message>
        <source>the chance that it is above</source>
        <translation>la probabilité de dépasser</translation>
    </message>
    <message>
        <source>as the quantity suggests</source>
        <translation>selon la grandeur</translation>
    </message>
    <message>
        <source>higher</source>
        <translation>plus haut</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>plus bas</translation>
    </message>
    <message>
        <source>nothing; or some years, MSY or a reference point</source>
        <translation>rien; ou des années, RMD ou un point de référence</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Trouver</translation>
    </message>
    <message>
        <source>This gives: {}.</source>
        <translation>Cela donne&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{} must be a year, or two such as 2020-2025</source>
        <translation>{}&#xa0;: indiquez une année, ou deux, comme 2020-2025</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Statistique</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>rien</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Prendre</translation>
    </message>
    <message>
        <source>whether conditions hold</source>
        <translation>le fait que des conditions soient remplies</translation>
    </message>
    <message>
        <source>namely that</source>
        <translation>à savoir que</translation>
    </message>
    <message>
        <source>relative to</source>
        <translation>par rapport à</translation>
    </message>
    <message>
        <source>and look at</source>
        <translation>et examiner</translation>
    </message>
    <message>
        <source>in the years</source>
        <translation>pour les années</translation>
    </message>
    <message>
        <source>that level</source>
        <translation>ce niveau</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Présenter</translation>
    </message>
    <message>
        <source>Better is</source>
        <translation>Sens favorable</translation>
    </message>
    <message>
        <source>MSY</source>
        <translation>RMD</translation>
    </message>
    <message>
        <source>The reference</source>
        <translation>La référence</translation>
    </message>
    <message>
        <source>The years</source>
        <translation>Les années</translation>
    </message>
    <message>
        <source>Another statistic is called &apos;{}&apos;.</source>
        <translation>Une autre statistique s’appelle déjà «&#xa0;{}&#xa0;».</translation>
    </message>
    <message>
        <source>statistic {}</source>
        <translation>la statistique {}</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>Add this year</source>
        <translation>Ajouter cette année</translation>
    </message>
    <message>
        <source>Remove this year</source>
        <translation>Retirer cette année</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Paste bare numbers at the selected cell, or a table with its years and headings anywhere.</source>
        <translation>Collez des nombres seuls à la cellule sélectionnée, ou, n’importe où, un tableau avec ses années et ses en-têtes.</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>But</translation>
    </message>
    <message>
        <source>the highest catch that clearly meets “{}”</source>
        <translation>les captures les plus élevées qui respectent nettement «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>a target for a statistic</source>
        <translation>une cible pour une statistique</translation>
    </message>
    <message>
        <source>On {}, with {} replicates each and seed {}.</source>
        <translation>Sur {}, avec {} réplicats par modèle et la graine {}.</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Pour</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>To find</source>
        <translation>Pour trouver</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Jusqu’à ce que</translation>
    </message>
    <message>
        <source>Equals</source>
        <translation>Égale</translation>
    </message>
    <message>
        <source>The objective is decided by the year {}.</source>
        <translation>L’objectif se joue en {}.</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Régler</translation>
    </message>
    <message>
        <source>Use these values</source>
        <translation>Utiliser ces valeurs</translation>
    </message>
    <message>
        <source>The target</source>
        <translation>La cible</translation>
    </message>
    <message>
        <source>Tick a procedure.</source>
        <translation>Cochez une procédure.</translation>
    </message>
    <message>
        <source>{}: {} = {} gives {} for a target of {} ({}). On fresh draws, {}.</source>
        <translation>{}&#xa0;: {} = {} donne {} pour une cible de {} ({}). Sur de nouveaux tirages&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{0}: {4}. The nearest is {1} = {2}, which gives {3}.</source>
        <translation>{0}&#xa0;: {4}. Le plus proche est {1} = {2}, qui donne {3}.</translation>
    </message>
    <message>
        <source>{}: {} = {} gives {}, which meets the objective even with its Monte Carlo error ({} to {}). On fresh draws, it gives {}. The median of the mean yearly catch is {}.</source>
        <translation>{}&#xa0;: {} = {} donne {}, ce qui atteint l’objectif même avec l’erreur de Monte-Carlo (de {} à {}). Sur de nouveaux tirages&#xa0;: {}. La médiane des captures annuelles moyennes est de {}.</translation>
    </message>
    <message>
        <source>Those that miss the target will be left as they are.</source>
        <translation>Les procédures qui manquent la cible resteront inchangées.</translation>
    </message>
    <message>
        <source>tuning</source>
        <translation>le réglage</translation>
    </message>
    <message>
        <source>Why this TAC?</source>
        <translation>Pourquoi ce TAC?</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>{} in {}, in future {} of {}</source>
        <translation>{} en {}, dans l’avenir {} de {}</translation>
    </message>
    <message>
        <source>Under the year of the TAC, enter the assessment&apos;s status and its catch at one or more SPRs. Then give the TAC now in force.</source>
        <translation>Sous l’année du TAC, saisissez l’état selon l’évaluation et ses captures à un ou plusieurs RPR. Donnez ensuite le TAC en vigueur.</translation>
    </message>
    <message>
        <source>Give the TAC now in force, and the latest assessment&apos;s numbers at age. Without those, the numbers of the model {} in {} give the advice for {}.</source>
        <translation>Donnez le TAC en vigueur et les effectifs selon l’âge de la dernière évaluation. À défaut, ceux du modèle {} en {} donnent l’avis pour {}.</translation>
    </message>
    <message>
        <source>{} sets no new F for {}.</source>
        <translation>{} ne fixe pas de nouveau F pour {}.</translation>
    </message>
    <message>
        <source>{} gives an F of {} for {}, which is expected to catch {} {}.</source>
        <translation>{} donne un F de {} pour {}, dont on attend des captures de {} {}.</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Détail du calcul</translation>
    </message>
    <message>
        <source>{}-year mean</source>
        <translation>Moyenne sur {}&#xa0;ans</translation>
    </message>
    <message>
        <source>Single years</source>
        <translation>Valeurs annuelles</translation>
    </message>
    <message>
        <source>{}, {}-year mean to {}</source>
        <translation>{}, moyenne sur {}&#xa0;ans jusqu’en {}</translation>
    </message>
    <message>
        <source>Projected {}% interval</source>
        <translation>Intervalle projeté à {}&#xa0;%</translation>
    </message>
    <message>
        <source>Observed within it</source>
        <translation>Observé dans l’intervalle</translation>
    </message>
    <message>
        <source>✘ Outside it</source>
        <translation>✘ Hors intervalle</translation>
    </message>
    <message>
        <source>Means over years are geometric.</source>
        <translation>Les moyennes pluriannuelles sont géométriques.</translation>
    </message>
    <message>
        <source>Projected mean ages have the error of a sample of {:g} fish.</source>
        <translation>Les âges moyens projetés ont l’erreur d’un échantillon de {:g} poissons.</translation>
    </message>
    <message>
        <source>advice of {} for {}</source>
        <translation>avis de {} pour {}</translation>
    </message>
    <message>
        <source>This study has no past catch or index.</source>
        <translation>Cette étude n’a ni capture ni indice passés.</translation>
    </message>
    <message>
        <source>The study&apos;s record</source>
        <translation>Données de l’étude</translation>
    </message>
    <message>
        <source>Entered above</source>
        <translation>Saisi ci-dessus</translation>
    </message>
    <message>
        <source>These are the data so far. No TAC has been worked out.</source>
        <translation>Voici les données à ce jour. Aucun TAC n’a été calculé.</translation>
    </message>
    <message>
        <source>the data so far</source>
        <translation>données à ce jour</translation>
    </message>
    <message>
        <source>TAC of {}</source>
        <translation>TAC de {}</translation>
    </message>
    <message>
        <source>Drag a dot, or type above. Catches are taken to equal the TACs.</source>
        <translation>Faites glisser un point ou saisissez une valeur ci-dessus. Les captures sont supposées égales aux TAC.</translation>
    </message>
    <message>
        <source>Taken as missing until you type values: {}.</source>
        <translation>Traité comme manquant tant qu’aucune valeur n’est saisie&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Not shown, since they read an assessment and not an index: {}.</source>
        <translation>Non affichées, car elles lisent une évaluation et non un indice&#xa0;: {}.</translation>
    </message>
    <message>
        <source>As in the model</source>
        <translation>Comme dans le modèle</translation>
    </message>
    <message>
        <source>Assessed numbers in {}, as % of the model&apos;s</source>
        <translation>Effectifs évalués en {}, en&#xa0;% de ceux du modèle</translation>
    </message>
    <message>
        <source>These are suppositions, not advice. Every age of the model {model} is scaled alike, and the TAC before is taken to be {tac} {unit}.</source>
        <translation>Ce sont des suppositions, et non un avis. Tous les âges du modèle {model} varient dans la même proportion, et le TAC précédent est supposé de {tac} {unit}.</translation>
    </message>
    <message>
        <source>Unfished spawning biomass is held at the model&apos;s {} of {}.</source>
        <translation>La biomasse reproductrice sans pêche reste celle du modèle, soit {} en {}.</translation>
    </message>
    <message>
        <source>TACs from a supposed assessment</source>
        <translation>TAC selon une évaluation supposée</translation>
    </message>
    <message>
        <source>TACs from supposed data</source>
        <translation>TAC selon des données supposées</translation>
    </message>
    <message>
        <source>{}%</source>
        <translation>{}&#xa0;%</translation>
    </message>
    <message>
        <source>{} of {}</source>
        <translation>{} sur {}</translation>
    </message>
    <message>
        <source>Most catch soon: {}.</source>
        <translation>Le plus de captures à court terme&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Most catch later: {}.</source>
        <translation>Le plus de captures à long terme&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Largest stock: {}.</source>
        <translation>Le plus gros stock&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Least risk: {}.</source>
        <translation>Le moins de risque&#xa0;: {}.</translation>
    </message>
    <message>
        <source>more catch soon</source>
        <translation>plus de captures à court terme</translation>
    </message>
    <message>
        <source>less catch soon</source>
        <translation>moins de captures à court terme</translation>
    </message>
    <message>
        <source>catch soon</source>
        <translation>captures à court terme</translation>
    </message>
    <message>
        <source>more catch later</source>
        <translation>plus de captures à long terme</translation>
    </message>
    <message>
        <source>less catch later</source>
        <translation>moins de captures à long terme</translation>
    </message>
    <message>
        <source>catch later</source>
        <translation>captures à long terme</translation>
    </message>
    <message>
        <source>a larger stock</source>
        <translation>un stock plus gros</translation>
    </message>
    <message>
        <source>a smaller stock</source>
        <translation>un stock plus petit</translation>
    </message>
    <message>
        <source>the typical stock</source>
        <translation>stock typique</translation>
    </message>
    <message>
        <source>less risk</source>
        <translation>moins de risque</translation>
    </message>
    <message>
        <source>more risk</source>
        <translation>plus de risque</translation>
    </message>
    <message>
        <source>a steadier catch</source>
        <translation>des captures plus stables</translation>
    </message>
    <message>
        <source>a less steady catch</source>
        <translation>des captures moins stables</translation>
    </message>
    <message>
        <source>more fish in a poor future</source>
        <translation>plus de poissons dans un mauvais avenir</translation>
    </message>
    <message>
        <source>fewer fish in a poor future</source>
        <translation>moins de poissons dans un mauvais avenir</translation>
    </message>
    <message>
        <source>{} and {}</source>
        <translation>{} et {}</translation>
    </message>
    <message>
        <source>{}, as a multiple of {}</source>
        <translation>{}, en multiple de {}</translation>
    </message>
    <message>
        <source>Share of the unfished stock</source>
        <translation>Part du stock non exploité</translation>
    </message>
    <message>
        <source>{}, as a multiple of its level at MSY</source>
        <translation>{}, en multiple du niveau au RMD</translation>
    </message>
    <message>
        <source>{}, as a multiple of its level in {}</source>
        <translation>{}, en multiple du niveau de {}</translation>
    </message>
    <message>
        <source>{}, as a multiple of its lowest in {}</source>
        <translation>{}, en multiple du minimum de {}</translation>
    </message>
    <message>
        <source>in {}</source>
        <translation>en {}</translation>
    </message>
    <message>
        <source>in the worst year of {}</source>
        <translation>la pire année de {}</translation>
    </message>
    <message>
        <source>in the best year of {}</source>
        <translation>la meilleure année de {}</translation>
    </message>
    <message>
        <source>at least once in {}</source>
        <translation>au moins une fois en {}</translation>
    </message>
    <message>
        <source>throughout {}</source>
        <translation>tout au long de {}</translation>
    </message>
    <message>
        <source>in an average year of {}</source>
        <translation>une année moyenne de {}</translation>
    </message>
    <message>
        <source>on average over {}</source>
        <translation>en moyenne sur {}</translation>
    </message>
    <message>
        <source>Chance of being above {} {}</source>
        <translation>Probabilité d’être au-dessus de {} {}</translation>
    </message>
    <message>
        <source>Chance of being below {} {}</source>
        <translation>Probabilité d’être sous {} {}</translation>
    </message>
    <message>
        <source>Mean change from one year to the next, {}</source>
        <translation>Variation moyenne d’une année à l’autre, {}</translation>
    </message>
    <message>
        <source>Yearly mean, {}</source>
        <translation>Moyenne annuelle, {}</translation>
    </message>
    <message>
        <source>Lowest year of {}</source>
        <translation>Année la plus basse de {}</translation>
    </message>
    <message>
        <source>Highest year of {}</source>
        <translation>Année la plus haute de {}</translation>
    </message>
    <message>
        <source>Any year of {}</source>
        <translation>Une année quelconque de {}</translation>
    </message>
    <message>
        <source>In {year}</source>
        <translation>En {year}</translation>
    </message>
    <message>
        <source>no clear difference</source>
        <translation>pas de différence nette</translation>
    </message>
    <message>
        <source>{}, and then {}</source>
        <translation>{}, puis {}</translation>
    </message>
    <message>
        <source>{}, about equally</source>
        <translation>{}, à peu près à égalité</translation>
    </message>
    <message>
        <source>Meeting all that must be met: {}.</source>
        <translation>Tout ce qui est à respecter l’est avec : {}.</translation>
    </message>
    <message>
        <source>On the edge of what must be met: {}.</source>
        <translation>À la limite de ce qui est à respecter : {}.</translation>
    </message>
    <message>
        <source>Failing what must be met: {}.</source>
        <translation>En échec sur ce qui est à respecter : {}.</translation>
    </message>
    <message>
        <source>Far fewer fish in a poor future: {}.</source>
        <translation>Bien moins de poissons dans un mauvais avenir&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Failing in some tests: {}.</source>
        <translation>En échec dans certains tests&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{} ({} against {})</source>
        <translation>{} ({} contre {})</translation>
    </message>
    <message>
        <source>a better verdict on an objective</source>
        <translation>un meilleur verdict pour un objectif</translation>
    </message>
    <message>
        <source>a worse verdict on an objective</source>
        <translation>un moins bon verdict pour un objectif</translation>
    </message>
    <message>
        <source>Compared with {against}, {option} gives {gains}, but {losses}.</source>
        <translation>Par rapport à {against}, {option} donne {gains}, mais {losses}.</translation>
    </message>
    <message>
        <source>Compared with {against}, {option} gives {gains}, at no clear cost.</source>
        <translation>Par rapport à {against}, {option} donne {gains}, sans perte évidente.</translation>
    </message>
    <message>
        <source>Compared with {against}, {option} gives {losses}, for no clear gain.</source>
        <translation>Par rapport à {against}, {option} donne {losses}, sans gain évident.</translation>
    </message>
    <message>
        <source>There is no clear difference between {option} and {against}.</source>
        <translation>Il n’y a pas de différence nette entre {option} et {against}.</translation>
    </message>
    <message>
        <source>No clear difference: {}.</source>
        <translation>Pas de différence nette&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{} of what the stock would be with no fishing</source>
        <translation>{} de ce que serait le stock sans pêche</translation>
    </message>
    <message>
        <source>The limit, {}, has its own level in each future.</source>
        <translation>La limite, {}, a son propre niveau dans chaque avenir.</translation>
    </message>
    <message>
        <source>The limit, {}, is {}.</source>
        <translation>La limite, {}, est de {}.</translation>
    </message>
    <message>
        <source>These figures are not those of the reference set of models. They assume: {}.</source>
        <translation>Ces chiffres ne sont pas ceux de l’ensemble de modèles de référence. Ils supposent&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Only a yardstick, as it assumes that the stock is known exactly: {}.</source>
        <translation>Simple point de comparaison, qui suppose le stock connu exactement&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Each figure is that of a typical future; under it is the range of 9 futures in 10. Bold is best. A difference is clear when more simulations would not undo it.</source>
        <translation>Chaque chiffre est celui d’un avenir typique; dessous, la plage de 9 avenirs sur 10. Le meilleur est en gras. Une différence est nette si plus de simulations ne l’effaceraient pas.</translation>
    </message>
    <message>
        <source>No objective is marked as agreed, so neither success nor risk can be judged.</source>
        <translation>Aucun objectif n’est marqué comme convenu; on ne peut donc juger ni du succès ni du risque.</translation>
    </message>
    <message>
        <source>Risk cannot be judged, because the study has no agreed criterion on a limit.</source>
        <translation>On ne peut juger du risque, car l’étude n’a pas de critère convenu sur une limite.</translation>
    </message>
    <message>
        <source>These are means over the futures instead: {}.</source>
        <translation>Ceux-ci sont plutôt des moyennes sur les avenirs&#xa0;: {}.</translation>
    </message>
    <message>
        <source>100% minus {}</source>
        <translation>100&#xa0;% moins {}</translation>
    </message>
    <message>
        <source>The options have not been tested under other assumptions.</source>
        <translation>Les options n’ont pas été mises à l’essai sous d’autres hypothèses.</translation>
    </message>
    <message>
        <source>No recruits of the history have known parents.</source>
        <translation>Aucune recrue de l’historique n’a de géniteurs connus.</translation>
    </message>
    <message>
        <source>σ = {sigma}; autocorrelation = {rho}.</source>
        <translation>σ = {sigma}; autocorrélation = {rho}.</translation>
    </message>
    <message>
        <source>Drag the large dots to choose the years, or click a year to leave it out or put it back.</source>
        <translation>Faites glisser les gros points pour choisir les années, ou cliquez sur une année pour l’exclure ou la réintégrer.</translation>
    </message>
    <message>
        <source>This curve was given. Choose a form above to fit one here.</source>
        <translation>Cette courbe a été fournie. Choisissez une forme ci-dessus pour en ajuster une ici.</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>● in the fit    ○ left out</source>
        <translation>● années incluses    ○ exclues</translation>
    </message>
    <message>
        <source>stock and recruitment of {}</source>
        <translation>stock et recrutement de {}</translation>
    </message>
    <message>
        <source>This model&apos;s history was not fitted by a VPA here.</source>
        <translation>L’historique de ce modèle n’a pas été ajusté ici par une APV.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Age {}</source>
        <translation>Âge {}</translation>
    </message>
    <message>
        <source>● Above the prediction</source>
        <translation>● Au-dessus de la prédiction</translation>
    </message>
    <message>
        <source>○ Below it</source>
        <translation>○ En dessous</translation>
    </message>
    <message>
        <source>A larger circle is a larger log residual. The fit is shown before any bias correction.</source>
        <translation>Plus le cercle est grand, plus le résidu logarithmique l’est. L’ajustement est présenté avant toute correction du biais.</translation>
    </message>
    <message>
        <source>VPA residuals of {}</source>
        <translation>Résidus de l’APV de {}</translation>
    </message>
    <message>
        <source>Mohn&apos;s ρ = {}</source>
        <translation>ρ de Mohn = {}</translation>
    </message>
    <message>
        <source>To {}</source>
        <translation>Jusqu’en {}</translation>
    </message>
    <message>
        <source>The VPA fitted again with the last years taken off, one at a time.</source>
        <translation>L’APV réajustée en retirant les dernières années, une à la fois.</translation>
    </message>
    <message>
        <source>VPA retrospective of {}</source>
        <translation>Rétrospective de l’APV de {}</translation>
    </message>
    <message>
        <source>Medians with {}% intervals; a point alone is a mean. Dotted lines are the objectives&apos; thresholds.</source>
        <translation>Médianes et intervalles à {}&#xa0;%; un point seul est une moyenne. Les pointillés marquent les seuils des objectifs.</translation>
    </message>
    <message>
        <source>statistics by operating model</source>
        <translation>statistiques par modèle opérationnel</translation>
    </message>
    <message>
        <source>Reference set</source>
        <translation>Ensemble de référence</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Ni l’un ni l’autre</translation>
    </message>
    <message>
        <source>Overfishing only</source>
        <translation>Surpêche seule</translation>
    </message>
    <message>
        <source>Overfished only</source>
        <translation>Surexploité seul</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Les deux</translation>
    </message>
    <message>
        <source>MSY is each future&apos;s own, and may differ from the study&apos;s reference points.</source>
        <translation>Le RMD est propre à chaque avenir, et peut différer des points de référence de l’étude.</translation>
    </message>
    <message>
        <source> In some futures MSY is at the highest harvest allowed.</source>
        <translation> Dans certains avenirs, le RMD se situe au taux d’exploitation maximal permis.</translation>
    </message>
    <message>
        <source>Lines follow the medians from {} to the large dots of {}. Small dots are single futures then; {:.0%} lie off the plot.</source>
        <translation>Les lignes suivent les médianes de {} jusqu’aux gros points de {}. Les petits points sont les avenirs individuels cette année-là; {:.0%} sont hors du graphique.</translation>
    </message>
    <message>
        <source>Spawning biomass / its level at MSY</source>
        <translation>Biomasse reproductrice / niveau au RMD</translation>
    </message>
    <message>
        <source>Mean F at ages {} / its level at MSY</source>
        <translation>F moyen aux âges {} / son niveau au RMD</translation>
    </message>
    <message>
        <source>Kobe plot</source>
        <translation>Diagramme de Kobe</translation>
    </message>
    <message>
        <source>The chance of each state. Overfished is spawning biomass below its level at MSY; overfishing is fishing mortality above its own.</source>
        <translation>La probabilité de chaque état. Le stock est surexploité si la biomasse reproductrice est sous son niveau au RMD; il y a surpêche si la mortalité par pêche dépasse le sien.</translation>
    </message>
    <message>
        <source>Kobe probabilities</source>
        <translation>Probabilités de Kobe</translation>
    </message>
    <message>
        <source>{:g}th percentile</source>
        <translation>{:g}e centile</translation>
    </message>
    <message>
        <source>trajectories</source>
        <translation>trajectoires</translation>
    </message>
    <message>
        <source>Each row shares a scale.</source>
        <translation>Les graphiques d’une rangée ont la même échelle.</translation>
    </message>
    <message>
        <source>{} under each operating model alone. Thick lines are the reference set.</source>
        <translation>{} selon chaque modèle opérationnel pris seul. Les traits épais représentent l’ensemble de référence.</translation>
    </message>
    <message>
        <source>{} by operating model</source>
        <translation>{} par modèle opérationnel</translation>
    </message>
    <message>
        <source>Histograms of the futures, each scaled to its tallest bar. The end bars include the outer 0.5%.</source>
        <translation>Histogrammes des avenirs, chacun à l’échelle de sa plus haute barre. Les barres des extrémités incluent les 0,5&#xa0;% extrêmes.</translation>
    </message>
    <message>
        <source>distributions</source>
        <translation>distributions</translation>
    </message>
    <message>
        <source>On each spoke the best of these procedures is at the rim and the worst on the inner ring, however small the difference. Point at a dot for its value.</source>
        <translation>Sur chaque rayon, la meilleure de ces procédures est au bord et la pire sur l’anneau intérieur, si faible que soit l’écart. Survolez un point pour voir sa valeur.</translation>
    </message>
    <message>
        <source>spider plot</source>
        <translation>graphique radar</translation>
    </message>
    <message>
        <source>{} (edited)</source>
        <translation>{} (avec modifications)</translation>
    </message>
    <message>
        <source>% from {}</source>
        <translation>% d’écart à {}</translation>
    </message>
    <message>
        <source>{}: {}, rank {}</source>
        <translation>{}&#xa0;: {}, rang {}</translation>
    </message>
    <message>
        <source>Medians, or means for chances. A stronger shade is a better rank, and the arrow shows which way is taken as better. Click a heading to sort.</source>
        <translation>Médianes, ou moyennes pour les probabilités. Plus la teinte est soutenue, meilleur est le rang; la flèche indique le sens jugé favorable. Cliquez sur un en-tête pour trier.</translation>
    </message>
    <message>
        <source>ranked statistics</source>
        <translation>statistiques classées</translation>
    </message>
    <message>
        <source>The worst verdict, and how many of the objectives have it</source>
        <translation>Le pire verdict, et le nombre d’objectifs qui le reçoivent</translation>
    </message>
    <message>
        <source>robustness</source>
        <translation>robustesse</translation>
    </message>
    <message>
        <source>{}, under each operating model alone.</source>
        <translation>{}, selon chaque modèle opérationnel pris seul.</translation>
    </message>
    <message>
        <source>● reference set</source>
        <translation>● ensemble de référence</translation>
    </message>
    <message>
        <source>{} is drawn at the study&apos;s value; this model&apos;s own is {}.</source>
        <translation>{} est tracé à la valeur de l’étude; celle de ce modèle est de {}.</translation>
    </message>
    <message>
        <source>90% of the histories</source>
        <translation>90&#xa0;% des historiques</translation>
    </message>
    <message>
        <source>history of {}</source>
        <translation>historique de {}</translation>
    </message>
    <message>
        <source>Log residuals; root mean square {}</source>
        <translation>Résidus (log); moyenne quadratique {}</translation>
    </message>
    <message>
        <source>This model has no index with past values.</source>
        <translation>Ce modèle n’a aucun indice ayant des valeurs passées.</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observé</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Prédit</translation>
    </message>
    <message>
        <source>survey fits of {}</source>
        <translation>ajustements aux relevés de {}</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Âge</translation>
    </message>
    <message>
        <source>Future</source>
        <translation>Avenir</translation>
    </message>
    <message>
        <source>Future, females</source>
        <translation>Avenir, femelles</translation>
    </message>
    <message>
        <source>Future, males</source>
        <translation>Avenir, mâles</translation>
    </message>
    <message>
        <source>Past years</source>
        <translation>Années passées</translation>
    </message>
    <message>
        <source>Where the future has several lines, each year takes one. Other random variation is not drawn.</source>
        <translation>Quand l’avenir compte plusieurs lignes, chaque année en suit une. Les autres variations aléatoires ne sont pas tracées.</translation>
    </message>
    <message>
        <source>Moves the curve to older ages, or with a minus sign to younger ones.</source>
        <translation>Déplace la courbe vers les âges plus avancés ou, avec un signe moins, vers les plus jeunes.</translation>
    </message>
    <message>
        <source>At every age, in the past and the future.</source>
        <translation>À tous les âges, dans le passé et l’avenir.</translation>
    </message>
    <message>
        <source>Multiply M by</source>
        <translation>Multiplier M par</translation>
    </message>
    <message>
        <source>Multiply stock weights by</source>
        <translation>Multiplier les poids du stock par</translation>
    </message>
    <message>
        <source>Multiply catch weights by</source>
        <translation>Multiplier les poids des captures par</translation>
    </message>
    <message>
        <source>Mature later by (years)</source>
        <translation>Retard de la maturité (années)</translation>
    </message>
    <message>
        <source>Growth and maturity</source>
        <translation>Croissance et maturité</translation>
    </message>
    <message>
        <source>Fleet: {}</source>
        <translation>Flottille&#xa0;: {}</translation>
    </message>
    <message>
        <source>Index: {}</source>
        <translation>Indice&#xa0;: {}</translation>
    </message>
    <message>
        <source>Below 1 it makes a dome, which falls evenly from the most selected age.</source>
        <translation>Sous 1, la courbe forme un dôme, qui décroît régulièrement à partir de l’âge le plus sélectionné.</translation>
    </message>
    <message>
        <source>Multiply the oldest age by</source>
        <translation>Multiplier le dernier âge par</translation>
    </message>
    <message>
        <source>Select later by (years)</source>
        <translation>Retard de la sélection (années)</translation>
    </message>
    <message>
        <source>Variability (σ)</source>
        <translation>Variabilité (σ)</translation>
    </message>
    <message>
        <source>Below 1 the index is hyperstable: it falls more slowly than the stock.</source>
        <translation>Sous 1, l’indice est hyperstable&#xa0;: il baisse moins vite que le stock.</translation>
    </message>
    <message>
        <source>Error in regime {} (σ)</source>
        <translation>Erreur du régime {} (σ)</translation>
    </message>
    <message>
        <source>Error (σ)</source>
        <translation>Erreur (σ)</translation>
    </message>
    <message>
        <source>1.1 is a catch 10% above the TAC, on average.</source>
        <translation>1,1 donne des captures supérieures de 10&#xa0;% au TAC, en moyenne.</translation>
    </message>
    <message>
        <source>The fish that survive into the first projected year. The past stays as it is.</source>
        <translation>Les poissons qui survivent jusqu’à la première année projetée. Le passé reste inchangé.</translation>
    </message>
    <message>
        <source>Multiply the numbers by</source>
        <translation>Multiplier les effectifs par</translation>
    </message>
    <message>
        <source>Error at ages {} (σ)</source>
        <translation>Erreur aux âges {} (σ)</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Le départ</translation>
    </message>
    <message>
        <source>selectivity of {}</source>
        <translation>sélectivité de {}</translation>
    </message>
    <message>
        <source>biology of {}</source>
        <translation>biologie de {}</translation>
    </message>
    <message>
        <source>Unfished</source>
        <translation>Sans pêche</translation>
    </message>
    <message>
        <source>At MSY</source>
        <translation>Au RMD</translation>
    </message>
    <message>
        <source>Spawning per recruit / unfished</source>
        <translation>Reproduction par recrue / sans pêche</translation>
    </message>
    <message>
        <source>At equilibrium: {}</source>
        <translation>À l’équilibre&#xa0;: {}</translation>
    </message>
    <message>
        <source>From the curve and the typical future biology of {model}; replicates may differ. Unfished spawning biomass is {unfished}. MSY is {msy} {unit}, at F = {f} and a spawning biomass of {spawners}.</source>
        <translation>D’après la courbe et la biologie future typique de {model}; les réplicats peuvent différer. La biomasse reproductrice sans pêche est de {unfished}. Le RMD est de {msy} {unit}, à F = {f} et à une biomasse reproductrice de {spawners}.</translation>
    </message>
    <message>
        <source>In {year}, those two were {last_f} and {last_spawners}.</source>
        <translation>En {year}, ces deux valeurs étaient de {last_f} et de {last_spawners}.</translation>
    </message>
    <message>
        <source>Yield still rises at the highest harvest allowed.</source>
        <translation>Le rendement augmente encore au taux d’exploitation maximal permis.</translation>
    </message>
    <message>
        <source>reference points of {}</source>
        <translation>points de référence de {}</translation>
    </message>
    <message>
        <source>Yield per recruit ({})</source>
        <translation>Rendement par recrue ({})</translation>
    </message>
    <message>
        <source>Dots are this model&apos;s own values, and lines the study&apos;s.</source>
        <translation>Les points sont les valeurs propres à ce modèle, et les lignes, celles de l’étude.</translation>
    </message>
    <message>
        <source>Meets every objective</source>
        <translation>Atteint tous les objectifs</translation>
    </message>
    <message>
        <source>Too close to call</source>
        <translation>Indécis</translation>
    </message>
    <message>
        <source>Misses one or more</source>
        <translation>En manque au moins un</translation>
    </message>
    <message>
        <source>Crosses span the {}% intervals of medians.</source>
        <translation>Les croix couvrent les intervalles à {}&#xa0;% autour des médianes.</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Frontière</translation>
    </message>
    <message>
        <source> Small dots are trials of {}; click one to load it.</source>
        <translation> Les petits points sont des essais de {}; cliquez sur l’un d’eux pour le charger.</translation>
    </message>
    <message>
        <source>{} cannot be drawn: {}.</source>
        <translation>Impossible de tracer {}&#xa0;: {}.</translation>
    </message>
    <message>
        <source>trade-off</source>
        <translation>compromis</translation>
    </message>
    <message>
        <source>A sweep of {}. Click a point to load it.</source>
        <translation>Balayage de {}. Cliquez sur un point pour le charger.</translation>
    </message>
    <message>
        <source>sweep</source>
        <translation>balayage</translation>
    </message>
    <message>
        <source>A study needs at least one statistic.</source>
        <translation>Une étude doit avoir au moins une statistique.</translation>
    </message>
    <message>
        <source>The objective &apos;{}&apos; uses this statistic.</source>
        <translation>L’objectif «&#xa0;{}&#xa0;» utilise cette statistique.</translation>
    </message>
    <message>
        <source>{} already exists; choose a new name.</source>
        <translation>{} existe déjà; choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Choose a place outside the program&apos;s own folder.</source>
        <translation>Choisissez un emplacement hors du dossier du programme.</translation>
    </message>
    <message>
        <source>{}: cannot be written: {}</source>
        <translation>{}&#xa0;: écriture impossible&#xa0;: {}</translation>
    </message>
    <message>
        <source>What to work out</source>
        <translation>Calcul à faire</translation>
    </message>
    <message>
        <source>Annual advice</source>
        <translation>Avis annuel</translation>
    </message>
    <message>
        <source>Catch scenarios</source>
        <translation>Scénarios de captures</translation>
    </message>
    <message>
        <source>Rebuilding</source>
        <translation>Rétablissement</translation>
    </message>
    <message>
        <source>Catch at a P*</source>
        <translation>Captures à un P*</translation>
    </message>
    <message>
        <source>New data</source>
        <translation>Nouvelles données</translation>
    </message>
    <message>
        <source>Numbers at age…</source>
        <translation>Effectifs…</translation>
    </message>
    <message>
        <source>Last &amp;TAC</source>
        <translation>De&amp;rnier TAC</translation>
    </message>
    <message>
        <source>Open CSV…</source>
        <translation>Ouvrir un CSV…</translation>
    </message>
    <message>
        <source>Work out the TAC</source>
        <translation>Calculer le TAC</translation>
    </message>
    <message>
        <source>Advice as given</source>
        <translation>Avis donnés</translation>
    </message>
    <message>
        <source>Keep as the advice for {}</source>
        <translation>Garder comme avis pour {}</translation>
    </message>
    <message>
        <source>Kept as the advice for {}</source>
        <translation>Gardé comme avis pour {}</translation>
    </message>
    <message>
        <source>Replace the advice kept for {}</source>
        <translation>Remplacer l&apos;avis gardé pour {}</translation>
    </message>
    <message>
        <source>These entries were made when the projection began in {}. It now begins in {}, so check them.</source>
        <translation>Ces saisies datent du moment où la projection commençait en {}. Elle commence maintenant en {}; vérifiez-les.</translation>
    </message>
    <message>
        <source>Entries for years before {} take the place of the study&apos;s own data.</source>
        <translation>Les saisies des années antérieures à {} remplacent les données de l&apos;étude.</translation>
    </message>
    <message>
        <source>Caution: {}.</source>
        <translation>Mise en garde&#xa0;: {}.</translation>
    </message>
    <message>
        <source>The last TAC</source>
        <translation>Le dernier TAC</translation>
    </message>
    <message>
        <source>Advice from {}</source>
        <translation>Avis selon {}</translation>
    </message>
    <message>
        <source>Enter the results that have come in, and the TAC now in force. The advice is for the first year that the newest of them can inform.</source>
        <translation>Saisissez les résultats reçus et le TAC en vigueur. L’avis porte sur la première année que les plus récents peuvent éclairer.</translation>
    </message>
    <message>
        <source>{} gives a TAC of {} {} for {}.</source>
        <translation>{} donne un TAC de {}&#xa0;{} pour {}.</translation>
    </message>
    <message>
        <source>Possible exceptional circumstances: {} of {} checks are outside the projected {}% intervals.</source>
        <translation>Circonstances exceptionnelles possibles&#xa0;: {} vérification(s) sur {} hors des intervalles projetés à {}&#xa0;%.</translation>
    </message>
    <message>
        <source>All {} checks are within the projected intervals.</source>
        <translation>Toutes les vérifications ({}) sont dans les intervalles projetés.</translation>
    </message>
    <message>
        <source>These results are out of date: they do not reflect the latest edits.</source>
        <translation>Ces résultats sont périmés&#xa0;: ils ne reflètent pas les dernières modifications.</translation>
    </message>
    <message>
        <source>Tick at least one procedure, and one operating model with some weight.</source>
        <translation>Cochez au moins une procédure et un modèle opérationnel de poids non nul.</translation>
    </message>
    <message>
        <source>The run failed: {}.</source>
        <translation>Le calcul a échoué&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Press Run (F5).</source>
        <translation>Appuyez sur Lancer (F5).</translation>
    </message>
    <message>
        <source>Stopped early: these results use {} of the {} replicates asked for.</source>
        <translation>Calcul interrompu&#xa0;: ces résultats reposent sur {} des {} réplicats demandés.</translation>
    </message>
    <message>
        <source>Point here for {} more.</source>
        <translation>Survolez ici pour en voir {} de plus.</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translation>Mise à jour…</translation>
    </message>
    <message>
        <source>Back to the &amp;agreed values</source>
        <translation>Revenir aux &amp;valeurs convenues</translation>
    </message>
    <message>
        <source>F&amp;ull view</source>
        <translation>V&amp;ue complète</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>paramètre</translation>
    </message>
    <message>
        <source>{label} of {name}</source>
        <translation>{label} de {name}</translation>
    </message>
    <message>
        <source>return to the agreed values</source>
        <translation>le retour aux valeurs convenues</translation>
    </message>
    <message>
        <source>A statistic that is one figure for all of the futures, such as risk 3, has no histogram.</source>
        <translation>Une statistique qui est un seul chiffre pour tous les avenirs, comme le risque 3, n’a pas d’histogramme.</translation>
    </message>
    <message>
        <source>Intervals by procedure</source>
        <translation>Intervalles par procédure</translation>
    </message>
    <message>
        <source>Intervals by operating model</source>
        <translation>Intervalles par modèle</translation>
    </message>
    <message>
        <source>Trajectories by procedure</source>
        <translation>Trajectoires par procédure</translation>
    </message>
    <message>
        <source>Trajectories by operating model</source>
        <translation>Trajectoires par modèle</translation>
    </message>
    <message>
        <source>Robustness grid</source>
        <translation>Grille de robustesse</translation>
    </message>
    <message>
        <source>What matters most</source>
        <translation>Ce qui compte le plus</translation>
    </message>
    <message>
        <source>Break-even</source>
        <translation>Point de rupture</translation>
    </message>
    <message>
        <source>Under a real assessment</source>
        <translation>Avec une vraie évaluation</translation>
    </message>
    <message>
        <source>Shaded table</source>
        <translation>Tableau ombré</translation>
    </message>
    <message>
        <source>Spider plot</source>
        <translation>Graphique radar</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>Distributions</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Contenu à afficher</translation>
    </message>
    <message>
        <source>Which objective</source>
        <translation>Objectif à afficher</translation>
    </message>
    <message>
        <source>The model to start from</source>
        <translation>Le modèle de départ</translation>
    </message>
    <message>
        <source>Which test, and which way</source>
        <translation>Quel test, et dans quel sens</translation>
    </message>
    <message>
        <source>What the cells give</source>
        <translation>Contenu des cellules</translation>
    </message>
    <message>
        <source>All objectives</source>
        <translation>Tous les objectifs</translation>
    </message>
    <message>
        <source>Ranks</source>
        <translation>Rangs</translation>
    </message>
    <message>
        <source>Tick at least {} under Statistics.</source>
        <translation>Cochez-en au moins {} sous Statistiques.</translation>
    </message>
    <message>
        <source>The study has one model, so the usual tests were tried for this view alone. To keep them, use Add a test.</source>
        <translation>L’étude n’a qu’un modèle; les tests habituels ont donc été essayés pour cette vue seulement. Pour les garder, utilisez Ajouter un test.</translation>
    </message>
    <message>
        <source>This study has no objectives. Add some under Edit.</source>
        <translation>Cette étude n’a aucun objectif. Ajoutez-en dans le menu Édition.</translation>
    </message>
    <message>
        <source>This view needs a further run. If you stop it, choose the view again.</source>
        <translation>Cette vue exige un calcul de plus. Si vous l’arrêtez, choisissez de nouveau la vue.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Save the picture, or its data as CSV</source>
        <translation>Enregistrer l’image, ou ses données en CSV</translation>
    </message>
    <message>
        <source>Choose procedures by factor</source>
        <translation>Choisir les procédures par facteur</translation>
    </message>
    <message>
        <source>Every combination of the ticked levels will be run.</source>
        <translation>Chaque combinaison des niveaux cochés sera calculée.</translation>
    </message>
    <message>
        <source>Procedures chosen: {}</source>
        <translation>Procédures choisies&#xa0;: {}</translation>
    </message>
    <message>
        <source>choose by factor</source>
        <translation>le choix par facteur</translation>
    </message>
    <message>
        <source>Inputs of {}</source>
        <translation>Intrants de {}</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Intrant</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>Differences from {}</source>
        <translation>Différences par rapport à {}</translation>
    </message>
    <message>
        <source>A ready-made set of operating models</source>
        <translation>Un ensemble prédéfini de modèles opérationnels</translation>
    </message>
    <message>
        <source>Your own choice</source>
        <translation>Votre sélection</translation>
    </message>
    <message>
        <source>A hardship to lay on every ticked model</source>
        <translation>Une condition défavorable imposée à chaque modèle coché</translation>
    </message>
    <message>
        <source>Operating models</source>
        <translation>Modèles opérationnels</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Assumes</source>
        <translation>Hypothèse</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>How much a model counts in the pool. Click a weight to change it.</source>
        <translation>L’importance d’un modèle dans le regroupement. Cliquez sur un poids pour le modifier.</translation>
    </message>
    <message>
        <source>&amp;Inputs…</source>
        <translation>&amp;Intrants…</translation>
    </message>
    <message>
        <source>Which of this model&apos;s inputs are published, assumed or calibrated.</source>
        <translation>Les intrants de ce modèle qui sont publiés, supposés ou calibrés.</translation>
    </message>
    <message>
        <source>Add a test</source>
        <translation>Ajouter un test</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>Contrainte</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>aucun changement</translation>
    </message>
    <message>
        <source>{base}, with {changes}.</source>
        <translation>{base}, avec {changes}.</translation>
    </message>
    <message>
        <source>choose set</source>
        <translation>le choix de l’ensemble</translation>
    </message>
    <message>
        <source>choose stress</source>
        <translation>le choix de la contrainte</translation>
    </message>
    <message>
        <source>tick {}</source>
        <translation>la sélection de {}</translation>
    </message>
    <message>
        <source>weight {}</source>
        <translation>la pondération de {}</translation>
    </message>
    <message>
        <source>The weight of {name} must be a number from 0 to a million, not &apos;{typed}&apos;.</source>
        <translation>Le poids de {name} doit être un nombre de 0 à un million, et non «&#xa0;{typed}&#xa0;».</translation>
    </message>
    <message>
        <source>Limits on the TAC</source>
        <translation>Limites du TAC</translation>
    </message>
    <message>
        <source>Tune…</source>
        <translation>Régler…</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>modifiée</translation>
    </message>
    <message>
        <source>The plot supposes that {}.</source>
        <translation>Hypothèse du graphique&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Évaluation</translation>
    </message>
    <message>
        <source>From the rule to a catch</source>
        <translation>De la règle à la capture</translation>
    </message>
    <message>
        <source>Banking and borrowing</source>
        <translation>Report et emprunt</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Calendrier</translation>
    </message>
    <message>
        <source>Fixed index values</source>
        <translation>Valeurs d’indice fixes</translation>
    </message>
    <message>
        <source>Check under a real assessment</source>
        <translation>Vérifier avec une vraie évaluation</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>Estimateur</translation>
    </message>
    <message>
        <source>How many futures</source>
        <translation>Combien d’avenirs</translation>
    </message>
    <message>
        <source>About {} futures</source>
        <translation>Environ {} avenirs</translation>
    </message>
    <message>
        <source>All the futures</source>
        <translation>Tous les avenirs</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Vérifier</translation>
    </message>
    <message>
        <source>Use these errors in the shortcut</source>
        <translation>Donner ces erreurs au raccourci</translation>
    </message>
    <message>
        <source>Check runs {} again, and fits this model to the simulated data whenever a TAC is due. That can take minutes.</source>
        <translation>Vérifier exécute de nouveau {}, et ajuste ce modèle aux données simulées chaque fois qu’un TAC est dû. Cela peut prendre des minutes.</translation>
    </message>
    <message>
        <source>{} reads no estimate of the stock. Highlight a procedure that does.</source>
        <translation>{} ne lit aucune estimation du stock. Mettez en surbrillance une procédure qui en lit une.</translation>
    </message>
    <message>
        <source>The rule sets no TAC.</source>
        <translation>La règle ne fixe aucun TAC.</translation>
    </message>
    <message>
        <source>the shortcut&apos;s errors of {}</source>
        <translation>les erreurs du raccourci de {}</translation>
    </message>
    <message>
        <source>No estimate of the stock</source>
        <translation>Aucune estimation du stock</translation>
    </message>
    <message>
        <source>drag of {}</source>
        <translation>le déplacement de {}</translation>
    </message>
    <message>
        <source>Procedures</source>
        <translation>Procédures</translation>
    </message>
    <message>
        <source>&amp;Copy procedure</source>
        <translation>&amp;Copier la procédure</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Re&amp;name procedure</source>
        <translation>Re&amp;nommer la procédure</translation>
    </message>
    <message>
        <source>{} (at the highest harvest)</source>
        <translation>{} (à l’exploitation maximale)</translation>
    </message>
    <message>
        <source>Add a point…</source>
        <translation>Ajouter un point…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>The first and the last; if empty, those that make up most of the catch. A typed F is not converted when they change.</source>
        <translation>Le premier et le dernier; à défaut, ceux qui forment l’essentiel des captures. Un F saisi n’est pas converti quand ils changent.</translation>
    </message>
    <message>
        <source>Study&apos;s value</source>
        <translation>Valeur de l’étude</translation>
    </message>
    <message>
        <source>In {}</source>
        <translation>Dans {}</translation>
    </message>
    <message>
        <source>Defined as</source>
        <translation>Définition</translation>
    </message>
    <message>
        <source>Rules use it. If it is derived, it comes from {}, the base model.</source>
        <translation>Les règles l’utilisent. Si elle est dérivée, elle vient de {}, le modèle de base.</translation>
    </message>
    <message>
        <source>This study has no agreed reference points yet.</source>
        <translation>Cette étude n’a pas encore de points de référence convenus.</translation>
    </message>
    <message>
        <source>New procedure…</source>
        <translation>Nouvelle procédure…</translation>
    </message>
    <message>
        <source>Ne&amp;w procedure…</source>
        <translation>Nouve&amp;lle procédure…</translation>
    </message>
    <message>
        <source>&amp;Delete procedure</source>
        <translation>&amp;Supprimer la procédure</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Re&amp;set procedure</source>
        <translation>Rétabl&amp;ir la procédure</translation>
    </message>
    <message>
        <source>Go back to the values before editing</source>
        <translation>Revenir aux valeurs d’avant les modifications</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Tick &amp;all procedures</source>
        <translation>Cocher &amp;toutes les procédures</translation>
    </message>
    <message>
        <source>Only this</source>
        <translation>Celle-ci</translation>
    </message>
    <message>
        <source>Tick &amp;only this procedure</source>
        <translation>Cocher &amp;uniquement cette procédure</translation>
    </message>
    <message>
        <source>Choose by factor…</source>
        <translation>Choisir par facteur…</translation>
    </message>
    <message>
        <source>Choose by &amp;factor…</source>
        <translation>Choisir par &amp;facteur…</translation>
    </message>
    <message>
        <source>rename {}</source>
        <translation>le renommage de {}</translation>
    </message>
    <message>
        <source>Not renamed: {}.</source>
        <translation>Nom inchangé&#xa0;: {}.</translation>
    </message>
    <message>
        <source>copy {}</source>
        <translation>la copie de {}</translation>
    </message>
    <message>
        <source>delete {}</source>
        <translation>la suppression de {}</translation>
    </message>
    <message>
        <source>reset {}</source>
        <translation>le rétablissement de {}</translation>
    </message>
    <message>
        <source>tick all</source>
        <translation>la sélection complète</translation>
    </message>
    <message>
        <source>tick only {}</source>
        <translation>la sélection exclusive de {}</translation>
    </message>
    <message>
        <source>&amp;Plots</source>
        <translation>&amp;Graphiques</translation>
    </message>
    <message>
        <source>How to show several procedures</source>
        <translation>Mode d’affichage de plusieurs procédures</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Superposées</translation>
    </message>
    <message>
        <source>All bands</source>
        <translation>Toutes les bandes</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Côte à côte</translation>
    </message>
    <message>
        <source>The scale of the biomass plots</source>
        <translation>L’échelle des graphiques de biomasse</translation>
    </message>
    <message>
        <source>&amp;Worms</source>
        <translation>&amp;Trajectoires</translation>
    </message>
    <message>
        <source>Show a few single futures. Any one future is far less smooth than the median. Click one in any year to see why its TAC was what it was.</source>
        <translation>Afficher quelques avenirs individuels. Chacun est bien moins lisse que la médiane. Cliquez sur l’un d’eux, à n’importe quelle année, pour voir ce qui explique son TAC.</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Seuils</translation>
    </message>
    <message>
        <source>All years</source>
        <translation>Tout le passé</translation>
    </message>
    <message>
        <source>Show the whole history, not only its last years.</source>
        <translation>Afficher tout l’historique, et non seulement ses dernières années.</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Épingler</translation>
    </message>
    <message>
        <source>Keep this result on show as a ghost while you edit.</source>
        <translation>Garder ce résultat en filigrane pendant vos modifications.</translation>
    </message>
    <message>
        <source>Biomass / {}</source>
        <translation>Biomasse / {}</translation>
    </message>
    <message>
        <source>Biomass in {}</source>
        <translation>Biomasse en {}</translation>
    </message>
    <message>
        <source>Pinned: {} under {}</source>
        <translation>Résultat épinglé&#xa0;: {} selon {}</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Bands:</source>
        <translation>Bandes&#xa0;:</translation>
    </message>
    <message>
        <source>Bands of {}:</source>
        <translation>Bandes de {}&#xa0;:</translation>
    </message>
    <message>
        <source>Choose what to show under Plots.</source>
        <translation>Choisissez quoi afficher sous Graphiques.</translation>
    </message>
    <message>
        <source>{study}: projections under {pool}</source>
        <translation>{study}&#xa0;: projections selon {pool}</translation>
    </message>
    <message>
        <source>Lines are medians.</source>
        <translation>Les lignes sont les médianes.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Calcul</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Lancer</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Arrêter</translation>
    </message>
    <message>
        <source>Settings of stochastic FMSY</source>
        <translation>Réglages du FRMD stochastique</translation>
    </message>
    <message>
        <source>Error in F (Fcv)</source>
        <translation>Erreur sur F (Fcv)</translation>
    </message>
    <message>
        <source>Its autocorrelation (Fphi)</source>
        <translation>Son autocorrélation (Fphi)</translation>
    </message>
    <message>
        <source>Error in spawning biomass (SSBcv)</source>
        <translation>Erreur sur la biomasse reproductrice (SSBcv)</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>Réplicats</translation>
    </message>
    <message>
        <source>With none ticked, the model&apos;s own curve is used.</source>
        <translation>Si aucune n’est cochée, la courbe du modèle est utilisée.</translation>
    </message>
    <message>
        <source>Curves to bootstrap</source>
        <translation>Courbes du bootstrap</translation>
    </message>
    <message>
        <source>Work it out</source>
        <translation>Calculer</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Réglages…</translation>
    </message>
    <message>
        <source>Make these agreed reference points of the study, with the range of FMSY, in place of any of the same names. As in ICES, none is left above Fp05.</source>
        <translation>En faire des points de référence convenus de l’étude, avec la plage de FMSY, à la place de ceux du même nom. Comme au CIEM, aucun ne reste au-dessus de Fp05.</translation>
    </message>
    <message>
        <source>Adopt {}</source>
        <translation>Adopter {}</translation>
    </message>
    <message>
        <source>Press Work it out to fish the model for {} years at many values of F, with error. FMSY is the F with the highest median yield. Fp05 is the F that leaves the stock below its limit in 5% of years, and needs a reference point whose role is limit.</source>
        <translation>Appuyez sur Calculer pour pêcher le modèle pendant {} ans à de nombreuses valeurs de F, avec erreur. FMSY est le F qui donne le plus haut rendement médian. Fp05 est le F qui laisse le stock sous sa limite 5&#xa0;% des années; il exige un point de référence ayant le rôle de limite.</translation>
    </message>
    <message>
        <source>adoption of stochastic FMSY</source>
        <translation>adoption du FRMD stochastique</translation>
    </message>
    <message>
        <source>How many futures to simulate for each operating model. More are steadier.</source>
        <translation>Le nombre d’avenirs à simuler par modèle opérationnel. Plus il y en a, plus les résultats sont stables.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Picks the random futures. The same seed always gives the same results.</source>
        <translation>Détermine les avenirs aléatoires. Une même graine donne toujours les mêmes résultats.</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>En dire&amp;ct</translation>
    </message>
    <message>
        <source>Run again after every edit.</source>
        <translation>Relancer après chaque modification.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>must be a whole number from {} to {}</source>
        <translation>doit être un nombre entier de {} à {}</translation>
    </message>
    <message>
        <source>replicates</source>
        <translation>le nombre de réplicats</translation>
    </message>
    <message>
        <source>seed</source>
        <translation>la graine</translation>
    </message>
    <message>
        <source>{models} × {replicates} replicates</source>
        <translation>{models} × {replicates} réplicats</translation>
    </message>
    <message>
        <source>Up to date</source>
        <translation>À jour</translation>
    </message>
    <message>
        <source>Running; so far</source>
        <translation>En cours; jusqu’ici</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>En cours…</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <translation>Interrompu</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Périmé</translation>
    </message>
    <message>
        <source>Nothing to run</source>
        <translation>Rien à calculer</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Non calculé</translation>
    </message>
    <message>
        <source>met</source>
        <translation>atteint</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>non atteint</translation>
    </message>
    <message>
        <source>too close to call</source>
        <translation>indécis</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>median</source>
        <translation>médiane</translation>
    </message>
    <message>
        <source>chance</source>
        <translation>probabilité</translation>
    </message>
    <message>
        <source>highest chance</source>
        <translation>probabilité maximale</translation>
    </message>
    <message>
        <source>lowest chance</source>
        <translation>probabilité minimale</translation>
    </message>
    <message>
        <source>highest year</source>
        <translation>année la plus haute</translation>
    </message>
    <message>
        <source>lowest year</source>
        <translation>année la plus basse</translation>
    </message>
    <message>
        <source>chance, at least once</source>
        <translation>probabilité, au moins une fois</translation>
    </message>
    <message>
        <source>chance, throughout</source>
        <translation>probabilité, en tout temps</translation>
    </message>
    <message>
        <source>mean chance</source>
        <translation>probabilité moyenne</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>moyenne</translation>
    </message>
    <message>
        <source>Catch shortfalls…</source>
        <translation>Déficits de captures…</translation>
    </message>
    <message>
        <source>Catch shortfalls</source>
        <translation>Déficits de captures</translation>
    </message>
    <message>
        <source>{}%ile</source>
        <translation>{}e centile</translation>
    </message>
    <message>
        <source>Must be met</source>
        <translation>À respecter</translation>
    </message>
    <message>
        <source>Wanted</source>
        <translation>Souhaité</translation>
    </message>
    <message>
        <source>Not agreed, so left out of the briefing</source>
        <translation>Non convenu, donc omis du breffage</translation>
    </message>
    <message>
        <source>With many more replicates this would very likely lie from {} to {}.</source>
        <translation>Avec beaucoup plus de réplicats, cette valeur se situerait très probablement entre {} et {}.</translation>
    </message>
    <message>
        <source>There are too few replicates to say how precise this is.</source>
        <translation>Il y a trop peu de réplicats pour juger de la précision de cette valeur.</translation>
    </message>
    <message>
        <source>About {} replicates should settle it.</source>
        <translation>Environ {} réplicats devraient permettre de trancher.</translation>
    </message>
    <message>
        <source>It is so near the threshold that no run is likely to settle it.</source>
        <translation>La valeur est si près du seuil qu’aucun calcul ne permettra sans doute de trancher.</translation>
    </message>
    <message>
        <source>Objectives under {}</source>
        <translation>Objectifs selon {}</translation>
    </message>
    <message>
        <source>(updating)</source>
        <translation>(mise à jour)</translation>
    </message>
    <message>
        <source>(out of date)</source>
        <translation>(périmé)</translation>
    </message>
    <message>
        <source>Operating model</source>
        <translation>Modèle opérationnel</translation>
    </message>
    <message>
        <source>The fishing of the intermediate year, such as F=0.3, Fsq or catch=5000. Write none to advise on that year itself.</source>
        <translation>La pêche de l’année intermédiaire, comme F=0,3, Fsq ou catch=5000. Écrivez none pour un avis sur cette année même.</translation>
    </message>
    <message>
        <source>Targets, separated by semicolons: F=0.3; catch=5000; SSB=8000 (of the year after); a reference point; 0.75*FMSY; TAC+15%; or a procedure&apos;s name. Start with + to add to the usual rows.</source>
        <translation>Des cibles séparées par des points-virgules&#xa0;: F=0,3; catch=5000; SSB=8000 (de l’année suivante); un point de référence; 0,75*FMSY; TAC+15%; ou le nom d’une procédure. Commencez par + pour les ajouter aux lignes habituelles.</translation>
    </message>
    <message>
        <source>Its TAC</source>
        <translation>Son TAC</translation>
    </message>
    <message>
        <source>The TAC of the year before the advice</source>
        <translation>Le TAC de l’année qui précède l’avis</translation>
    </message>
    <message>
        <source>In each year for which the model has none</source>
        <translation>Pour chaque année où le modèle n’en a pas</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scénarios</translation>
    </message>
    <message>
        <source>Rebuild to</source>
        <translation>Rétablir à</translation>
    </message>
    <message>
        <source>Such as Blim, 0.8*BMSY or SSB=8000</source>
        <translation>Comme Blim, 0,8*BMSY ou SSB=8000</translation>
    </message>
    <message>
        <source>by the year</source>
        <translation>d’ici l’année</translation>
    </message>
    <message>
        <source>with a chance (%) of</source>
        <translation>avec une probabilité (%) de</translation>
    </message>
    <message>
        <source>F limit</source>
        <translation>F limite</translation>
    </message>
    <message>
        <source>Such as FMSY, F40 or F=0.35</source>
        <translation>Comme FMSY, F40 ou F=0,35</translation>
    </message>
    <message>
        <source>in the year</source>
        <translation>en</translation>
    </message>
    <message>
        <source>Accepted chance of overfishing</source>
        <translation>Probabilité de surpêche acceptée</translation>
    </message>
    <message>
        <source>F until then</source>
        <translation>F d’ici là</translation>
    </message>
    <message>
        <source>Otherwise the intermediate year&apos;s</source>
        <translation>Sinon, celui de l’année intermédiaire</translation>
    </message>
    <message>
        <source>Intermediate year</source>
        <translation>Année intermédiaire</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>past mean</source>
        <translation>moyenne passée</translation>
    </message>
    <message>
        <source>Fishing in {}</source>
        <translation>Pêche en {}</translation>
    </message>
    <message>
        <source>Fit a stock-recruit curve of this form</source>
        <translation>Ajuster une courbe stock-recrutement de cette forme</translation>
    </message>
    <message>
        <source>As given</source>
        <translation>Telle que fournie</translation>
    </message>
    <message>
        <source>Edit this model…</source>
        <translation>Modifier ce modèle…</translation>
    </message>
    <message>
        <source>Copy it as a robustness test…</source>
        <translation>Le copier comme test de robustesse…</translation>
    </message>
    <message>
        <source>Cross factors into a grid…</source>
        <translation>Croiser des facteurs en une grille…</translation>
    </message>
    <message>
        <source>Give a copy its history from files…</source>
        <translation>Le copier avec un historique tiré de fichiers…</translation>
    </message>
    <message>
        <source>Delete this model</source>
        <translation>Supprimer ce modèle</translation>
    </message>
    <message>
        <source>Keep the ticked models as a set…</source>
        <translation>Créer un ensemble des modèles cochés…</translation>
    </message>
    <message>
        <source>Stock and recruitment</source>
        <translation>Stock et recrutement</translation>
    </message>
    <message>
        <source>Survey fits</source>
        <translation>Ajustements aux relevés</translation>
    </message>
    <message>
        <source>Weights and biology</source>
        <translation>Poids et biologie</translation>
    </message>
    <message>
        <source>Stochastic FMSY</source>
        <translation>FRMD stochastique</translation>
    </message>
    <message>
        <source>These curves have no error, so their MSY is not the stochastic one.</source>
        <translation>Ces courbes sont sans erreur; leur RMD n’est donc pas le RMD stochastique.</translation>
    </message>
    <message>
        <source>Reference points</source>
        <translation>Points de référence</translation>
    </message>
    <message>
        <source>VPA residuals</source>
        <translation>Résidus de l’APV</translation>
    </message>
    <message>
        <source>VPA retrospective</source>
        <translation>Rétrospective de l’APV</translation>
    </message>
    <message>
        <source>First projection</source>
        <translation>Première projection</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message>
        <source>stock-recruit fit</source>
        <translation>l’ajustement stock-recrutement</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Éléments à comparer</translation>
    </message>
    <message>
        <source>Which statistics to list</source>
        <translation>Statistiques à afficher</translation>
    </message>
    <message>
        <source>Percent difference from</source>
        <translation>Écart en&#xa0;% par rapport à</translation>
    </message>
    <message>
        <source>The column that the others are compared with</source>
        <translation>La colonne à laquelle les autres sont comparées</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>{}, model by model</source>
        <translation>{}, modèle par modèle</translation>
    </message>
    <message>
        <source>Procedures side by side</source>
        <translation>Procédures côte à côte</translation>
    </message>
    <message>
        <source>All statistics</source>
        <translation>Toutes les statistiques</translation>
    </message>
    <message>
        <source>{title}: medians, with {width}% intervals in brackets; a figure alone is a mean or a rank. Bold rows have objectives.</source>
        <translation>{title}&#xa0;: médianes et, entre parenthèses, intervalles à {width}&#xa0;%; un chiffre seul est une moyenne ou un rang. Les lignes en gras ont des objectifs.</translation>
    </message>
    <message>
        <source>Sweep or search…</source>
        <translation>Balayer ou chercher…</translation>
    </message>
    <message>
        <source>Plot by parameter</source>
        <translation>Tracer par paramètre</translation>
    </message>
    <message>
        <source>Load the best</source>
        <translation>Charger le meilleur</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Axe X</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Axe Y</translation>
    </message>
    <message>
        <source>The saved trials of {} are hidden, because the study has changed since. They varied {}.</source>
        <translation>Les essais enregistrés de {} sont masqués, car l&apos;étude a changé depuis. Ils faisaient varier {}.</translation>
    </message>
    <message>
        <source>The trials are hidden, because their settings have been changed.</source>
        <translation>Les essais sont masqués, car leurs paramètres ont été modifiés.</translation>
    </message>
    <message>
        <source>The trials will show once the results are up to date (F5).</source>
        <translation>Les essais s’afficheront une fois les résultats à jour (F5).</translation>
    </message>
    <message>
        <source>{} of {} trials meet every objective.</source>
        <translation>Essais atteignant tous les objectifs&#xa0;: {} sur {}.</translation>
    </message>
    <message>
        <source>The best that also does on fresh draws has {}.</source>
        <translation>Le meilleur qui les atteint aussi sur de nouveaux tirages a pour valeurs {}.</translation>
    </message>
    <message>
        <source>load a trial of {}</source>
        <translation>le chargement d’un essai de {}</translation>
    </message>
    <message>
        <source>Supposed values</source>
        <translation>Valeurs supposées</translation>
    </message>
    <message>
        <source>Hold every index at its latest real value</source>
        <translation>Maintenir chaque indice à sa dernière valeur réelle</translation>
    </message>
    <message>
        <source>What to suppose</source>
        <translation>Quoi supposer</translation>
    </message>
    <message>
        <source>What if the surveys say…</source>
        <translation>Et si les relevés indiquaient…</translation>
    </message>
    <message>
        <source>What if the assessment says…</source>
        <translation>Et si l’évaluation indiquait…</translation>
    </message>
    <message>
        <source>No ticked procedure reads a survey or an assessment, so there is nothing to suppose. The Advice tab&apos;s catch scenarios show what other catches would do.</source>
        <translation>Aucune procédure cochée ne lit un relevé ou une évaluation; il n’y a donc rien à supposer. Les scénarios de captures de l’onglet Avis montrent l’effet d’autres captures.</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>across models</source>
        <translation>entre les modèles</translation>
    </message>
    <message>
        <source>;  {label} {low} to {high}</source>
        <translation>;  {label} {low} à {high}</translation>
    </message>
    <message>
        <source>What the rule asks for at each level of its main signal, before the limits on change. Thin lines are other ticked procedures of its kind. Drag a dot to move it.</source>
        <translation>Ce que la règle demande à chaque niveau de son signal principal, avant les limites de variation. Les traits fins sont les autres procédures cochées du même type. Faites glisser un point pour le déplacer.</translation>
    </message>
    <message>
        <source>Any index</source>
        <translation>Tout indice</translation>
    </message>
    <message>
        <source>Index over its latest value</source>
        <translation>Indice sur sa dernière valeur</translation>
    </message>
    <message>
        <source>Last TAC</source>
        <translation>Dernier TAC</translation>
    </message>
    <message>
        <source>TAC ({}) before limits on change</source>
        <translation>TAC ({}) avant limites de variation</translation>
    </message>
    <message>
        <source>Management strategy evaluation</source>
        <translation>Évaluation des stratégies de gestion</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>The rules, and what was tuned</source>
        <translation>Les règles et leur réglage</translation>
    </message>
    <message>
        <source>Each shows what the rule asks for as its main signal moves, before any limit on change.</source>
        <translation>Chacun montre ce que la règle demande selon son signal principal, avant toute limite de variation.</translation>
    </message>
    <message>
        <source>The signals: {}.</source>
        <translation>Les signaux&#xa0;: {}.</translation>
    </message>
    <message>
        <source>The catch, and the stock against its limit</source>
        <translation>Les captures, et le stock par rapport à sa limite</translation>
    </message>
    <message>
        <source>The catch and the stock</source>
        <translation>Les captures et le stock</translation>
    </message>
    <message>
        <source>The study has no agreed limit for the stock, so none is drawn.</source>
        <translation>L’étude n’a pas de limite convenue pour le stock; aucune n’est donc tracée.</translation>
    </message>
    <message>
        <source>The trade-off</source>
        <translation>Le compromis</translation>
    </message>
    <message>
        <source>These are the table&apos;s figures, on scales that need not start at zero.</source>
        <translation>Ce sont les chiffres du tableau, sur des échelles qui ne partent pas toujours de zéro.</translation>
    </message>
    <message>
        <source>Robustness</source>
        <translation>Robustesse</translation>
    </message>
    <message>
        <source>A copy of {}.</source>
        <translation>Copie de {}.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>désactivé</translation>
    </message>
    <message>
        <source>Before editing</source>
        <translation>Avant modification</translation>
    </message>
    <message>
        <source>In the long run: {}</source>
        <translation>À long terme&#xa0;: {}</translation>
    </message>
    <message>
        <source>At a constant F</source>
        <translation>À F constant</translation>
    </message>
    <message>
        <source>90% of the years</source>
        <translation>90&#xa0;% des années</translation>
    </message>
    <message>
        <source>{:.0%}</source>
        <translation>{:.0%}</translation>
    </message>
    <message>
        <source>With F cut below {}</source>
        <translation>Avec F réduit sous {}</translation>
    </message>
    <message>
        <source>stochastic FMSY of {}</source>
        <translation>FRMD stochastique de {}</translation>
    </message>
    <message>
        <source>F is the mean over ages {}. Derived values are those of {}, the base model.</source>
        <translation>F est la moyenne sur les âges {}. Les valeurs dérivées sont celles de {}, le modèle de base.</translation>
    </message>
    <message>
        <source>no effect</source>
        <translation>sans effet</translation>
    </message>
    <message>
        <source>{} was tuned to {} on {}, with {} replicates each and seed {}.</source>
        <translation>{} a été réglé à {} sur {}, avec {} réplicats par modèle et la graine {}.</translation>
    </message>
    <message>
        <source>Future M</source>
        <translation>M future</translation>
    </message>
    <message>
        <source>Stress {}: {}</source>
        <translation>Contrainte {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>Inputs that they share</source>
        <translation>Intrants communs</translation>
    </message>
    <message>
        <source>Edits to the study&apos;s settings</source>
        <translation>Modifications des paramètres de l’étude</translation>
    </message>
    <message>
        <source>The large dots mark the first and last years of the fit.</source>
        <translation>Les gros points marquent la première et la dernière année de l’ajustement.</translation>
    </message>
    <message>
        <source>This curve was given, and was not fitted to these points here.</source>
        <translation>Cette courbe a été fournie; elle n’a pas été ajustée ici à ces points.</translation>
    </message>
    <message>
        <source>The models have no history, so there is no fit to show.</source>
        <translation>Les modèles n’ont pas d’historique; il n’y a donc aucun ajustement à montrer.</translation>
    </message>
    <message>
        <source>The pictures are of {}. The window&apos;s Stock tab has those of the other models.</source>
        <translation>Les graphiques sont ceux de {}. L’onglet Stock de la fenêtre montre ceux des autres modèles.</translation>
    </message>
    <message>
        <source>The VPA could not be fitted again, so it has no residuals to show.</source>
        <translation>L’APV n’a pas pu être ajustée de nouveau; elle n’a donc pas de résidus à montrer.</translation>
    </message>
    <message>
        <source>From the checks of the models</source>
        <translation>Issus de la vérification des modèles</translation>
    </message>
    <message>
        <source>From the run under {}</source>
        <translation>Issus de la simulation sous {}</translation>
    </message>
    <message>
        <source>Cautions</source>
        <translation>Mises en garde</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Sources</translation>
    </message>
    <message>
        <source>MSE Workbench version</source>
        <translation>Version de MSE Workbench</translation>
    </message>
    <message>
        <source>Replicates for each operating model</source>
        <translation>Réplicats par modèle opérationnel</translation>
    </message>
    <message>
        <source>Study hash</source>
        <translation>Empreinte de l’étude</translation>
    </message>
    <message>
        <source>Results in tables</source>
        <translation>Tableaux des résultats</translation>
    </message>
    <message>
        <source>Fit diagnostics</source>
        <translation>Diagnostics de l’ajustement</translation>
    </message>
    <message>
        <source>Rules and reference points</source>
        <translation>Règles et points de référence</translation>
    </message>
    <message>
        <source>The models and their sources</source>
        <translation>Les modèles et leurs sources</translation>
    </message>
    <message>
        <source>To repeat these results</source>
        <translation>Pour reproduire ces résultats</translation>
    </message>
    <message>
        <source>Simulated futures for each option: {:,}.</source>
        <translation>Avenirs simulés pour chaque option&#xa0;: {:,}.</translation>
    </message>
    <message>
        <source>These pages give the results under {}; the appendices also give those under {}.</source>
        <translation>Ces pages donnent les résultats sous {}; les annexes donnent aussi ceux sous {}.</translation>
    </message>
    <message>
        <source>Appendix A has technical warnings that bear on these results.</source>
        <translation>L’annexe A contient des avertissements techniques qui touchent ces résultats.</translation>
    </message>
    <message>
        <source>Appendix {}. {}</source>
        <translation>Annexe {}. {}</translation>
    </message>
    <message>
        <source>Run this on the study as it was when the report was made. Its run.json gives the same hash.</source>
        <translation>Lancez cette commande sur l’étude telle qu’elle était à la création du rapport. Son fichier run.json donne la même empreinte.</translation>
    </message>
    <message>
        <source>Page {} of {}</source>
        <translation>Page {} de {}</translation>
    </message>
    <message>
        <source>Summary under {}</source>
        <translation>Sommaire selon {}</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procédure</translation>
    </message>
    <message>
        <source>{}: the threshold lies within the error of the simulation.</source>
        <translation>{}&#xa0;: le seuil se situe dans la marge d’erreur de la simulation.</translation>
    </message>
    <message>
        <source>Projections under {}</source>
        <translation>Projections selon {}</translation>
    </message>
    <message>
        <source>Lines are medians, and the bands hold 50, 75 and 95% of the futures.</source>
        <translation>Les lignes sont les médianes, et les bandes contiennent 50, 75 et 95&#xa0;% des avenirs.</translation>
    </message>
    <message>
        <source>Other statistics</source>
        <translation>Autres statistiques</translation>
    </message>
    <message>
        <source>Statistics under {}</source>
        <translation>Statistiques selon {}</translation>
    </message>
    <message>
        <source>Medians and {}% intervals; a value with no interval is a mean or a rank.</source>
        <translation>Médianes et intervalles à {}&#xa0;%; une valeur sans intervalle est une moyenne ou un rang.</translation>
    </message>
    <message>
        <source>Every result in this report was simulated by MSE Workbench. None is taken from a published table, even where a heading names one.</source>
        <translation>Tous les résultats de ce rapport ont été simulés par MSE Workbench. Aucun n’est tiré d’un tableau publié, même lorsqu’un titre en nomme un.</translation>
    </message>
    <message>
        <source>Look in:</source>
        <translation>Dossier&#xa0;:</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>Type de fichier&#xa0;:</translation>
    </message>
    <message>
        <source>This cannot be written as a {} file. Give a name that ends in {}.</source>
        <translation>Impossible d’écrire ceci dans un fichier {}. Donnez un nom qui se termine par {}.</translation>
    </message>
    <message>
        <source>{} already exists. Replace it?</source>
        <translation>{} existe déjà. Remplacer ce fichier?</translation>
    </message>
    <message>
        <source>The share of futures that an interval spans</source>
        <translation>La part des avenirs que couvre un intervalle</translation>
    </message>
    <message>
        <source>{}% interval</source>
        <translation>Intervalle à {}&#xa0;%</translation>
    </message>
    <message>
        <source>Summary over the futures</source>
        <translation>Résumé sur l’ensemble des avenirs</translation>
    </message>
    <message>
        <source>a percentage, such as 5%</source>
        <translation>un pourcentage, par exemple 5&#xa0;%</translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation>doit être un nombre</translation>
    </message>
    <message>
        <source>would have no effect, because {}</source>
        <translation>serait sans effet, car {}</translation>
    </message>
    <message>
        <source>No effect, because {}.</source>
        <translation>Sans effet, car {}.</translation>
    </message>
    <message>
        <source>Before editing: {}</source>
        <translation>Avant modification&#xa0;: {}</translation>
    </message>
    <message>
        <source>{label} {fault}. It is still {value}.</source>
        <translation>{label} {fault}. La valeur reste {value}.</translation>
    </message>
    <message>
        <source>Every year</source>
        <translation>Chaque année</translation>
    </message>
    <message>
        <source>In a file, this column is called {}</source>
        <translation>Dans un fichier, cette colonne s’appelle {}</translation>
    </message>
    <message>
        <source>{rows} rows and {columns} columns do not fit from this cell.</source>
        <translation>{rows} ligne(s) et {columns} colonne(s) ne tiennent pas à partir de cette cellule.</translation>
    </message>
    <message>
        <source>{} is already in the table.</source>
        <translation>{} figure déjà dans le tableau.</translation>
    </message>
    <message>
        <source>{} is not in the table.</source>
        <translation>{} ne figure pas dans le tableau.</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>le presse-papiers</translation>
    </message>
    <message>
        <source>This table has no column {}.</source>
        <translation>Ce tableau n’a pas de colonne {}.</translation>
    </message>
    <message>
        <source>Nothing was pasted: {}</source>
        <translation>Rien n’a été collé&#xa0;: {}</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>{} must be a number</source>
        <translation>{} doit être un nombre</translation>
    </message>
    <message>
        <source>, not &apos;{}&apos;</source>
        <translation>, et non «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>{} must be from 0% to 100%</source>
        <translation>{} doit être de 0&#xa0;% à 100&#xa0;%</translation>
    </message>
    <message>
        <source>{} is a percentage: type {} or {}</source>
        <translation>{} est un pourcentage&#xa0;: tapez {} ou {}</translation>
    </message>
    <message>
        <source>Bounded Beverton-Holt</source>
        <translation>Beverton-Holt bornée</translation>
    </message>
    <message>
        <source>Segmented regression</source>
        <translation>Régression segmentée</translation>
    </message>
    <message>
        <source>Mean above the lowest SSB</source>
        <translation>Moyenne au-dessus de la BSR minimale</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publié</translation>
    </message>
    <message>
        <source>Taken as printed in a source.</source>
        <translation>Repris tel quel d’une source.</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importé</translation>
    </message>
    <message>
        <source>Read from your files.</source>
        <translation>Lu dans vos fichiers.</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Supposé</translation>
    </message>
    <message>
        <source>Not given; a plausible value stands in.</source>
        <translation>Non fourni; une valeur plausible en tient lieu.</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>Calibré</translation>
    </message>
    <message>
        <source>Adjusted to match published results.</source>
        <translation>Ajusté pour concorder avec les résultats publiés.</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>Dérivé</translation>
    </message>
    <message>
        <source>Worked out from the other inputs.</source>
        <translation>Calculé à partir des autres intrants.</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Modifié</translation>
    </message>
    <message>
        <source>Changed in this study.</source>
        <translation>Modifié dans cette étude.</translation>
    </message>
    <message>
        <source>{} in {}</source>
        <translation>{} en {}</translation>
    </message>
    <message>
        <source>There are no results for the present settings yet. Run them first (F5).</source>
        <translation>Il n’y a pas encore de résultats pour les paramètres actuels. Lancez d’abord le calcul (F5).</translation>
    </message>
    <message>
        <source>The latest edit is still running. Export again when it has finished.</source>
        <translation>Le calcul de la dernière modification est en cours. Exportez de nouveau lorsqu’il sera terminé.</translation>
    </message>
    <message>
        <source>Nothing to export</source>
        <translation>Rien à exporter</translation>
    </message>
    <message>
        <source>Nothing was exported</source>
        <translation>Rien n’a été exporté</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>Exporter le tableau</translation>
    </message>
    <message>
        <source>table</source>
        <translation>tableau</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Classeur Excel</translation>
    </message>
    <message>
        <source>Copied the table</source>
        <translation>Tableau copié</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Document PDF</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Page Web</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>Document Word</translation>
    </message>
    <message>
        <source>Write a report</source>
        <translation>Produire un rapport</translation>
    </message>
    <message>
        <source>report</source>
        <translation>rapport</translation>
    </message>
    <message>
        <source>projections</source>
        <translation>projections</translation>
    </message>
    <message>
        <source>This view has no finished figure yet.</source>
        <translation>Cette vue n’a pas encore de figure terminée.</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dessin SVG</translation>
    </message>
    <message>
        <source>Data as CSV</source>
        <translation>Données en CSV</translation>
    </message>
    <message>
        <source>Export plots</source>
        <translation>Exporter les graphiques</translation>
    </message>
    <message>
        <source>&amp;Briefing view</source>
        <translation>Vue de &amp;breffage</translation>
    </message>
    <message>
        <source>Projections</source>
        <translation>Projections</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tableaux</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>Compromis</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Et si</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Avis</translation>
    </message>
    <message>
        <source>tick of {}</source>
        <translation>case de {}</translation>
    </message>
    <message>
        <source>Growth and lengths</source>
        <translation>Croissance et longueurs</translation>
    </message>
    <message>
        <source>This rule reads the mean length of the catch. Give the stock&apos;s von Bertalanffy growth curve, which all the models will share.</source>
        <translation>Cette règle lit la longueur moyenne des captures. Donnez la courbe de croissance de von Bertalanffy du stock, que tous les modèles partageront.</translation>
    </message>
    <message>
        <source>Open length frequencies…</source>
        <translation>Ouvrir des fréquences de longueur…</translation>
    </message>
    <message>
        <source>Optional: a table of year, length and numbers caught. It gives Lc and the real mean lengths of past years.</source>
        <translation>Facultatif&#xa0;: un tableau de l’année, de la longueur et du nombre capturé. Il donne Lc et les longueurs moyennes réelles des années passées.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tableaux (*.csv *.tsv *.txt *.xlsx);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>{}: length frequencies need one column each of year, length and numbers</source>
        <translation>{}&#xa0;: les fréquences de longueur exigent une colonne d’année, une de longueur et une de nombre</translation>
    </message>
    <message>
        <source>{} has the lengths of {}. Those of {} give an Lc of {}.</source>
        <translation>{} contient les longueurs de {}. Celles de {} donnent une Lc de {}.</translation>
    </message>
    <message>
        <source>Open new data</source>
        <translation>Ouvrir de nouvelles données</translation>
    </message>
    <message>
        <source>The data were not opened</source>
        <translation>Les données n’ont pas été ouvertes</translation>
    </message>
    <message>
        <source>No recovery copy could be kept. {}</source>
        <translation>Aucune copie de récupération n’a pu être conservée. {}</translation>
    </message>
    <message>
        <source>history from files</source>
        <translation>l’historique tiré de fichiers</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;New study…</source>
        <translation>&amp;Nouvelle étude…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>&amp;Update with a new year…</source>
        <translation>Mettre à &amp;jour avec une nouvelle année…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Copy &amp;table</source>
        <translation>Copier le &amp;tableau</translation>
    </message>
    <message>
        <source>Export table as &amp;CSV…</source>
        <translation>Exporter le tableau en &amp;CSV…</translation>
    </message>
    <message>
        <source>CSV…</source>
        <translation>CSV…</translation>
    </message>
    <message>
        <source>Export table as &amp;Excel…</source>
        <translation>Exporter le tableau vers E&amp;xcel…</translation>
    </message>
    <message>
        <source>Excel…</source>
        <translation>Excel…</translation>
    </message>
    <message>
        <source>Export &amp;plots…</source>
        <translation>Exporter les &amp;graphiques…</translation>
    </message>
    <message>
        <source>Edit brie&amp;fing…</source>
        <translation>&amp;Modifier le breffage…</translation>
    </message>
    <message>
        <source>&amp;Write a report…</source>
        <translation>&amp;Produire un rapport…</translation>
    </message>
    <message>
        <source>Package for &amp;managers…</source>
        <translation>Trousse pour gest&amp;ionnaires…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Rule from a for&amp;mula…</source>
        <translation>Règle définie par une for&amp;mule…</translation>
    </message>
    <message>
        <source>O&amp;bjectives and statistics…</source>
        <translation>&amp;Objectifs et statistiques…</translation>
    </message>
    <message>
        <source>Stud&amp;y settings…</source>
        <translation>&amp;Paramètres de l’étude…</translation>
    </message>
    <message>
        <source>&amp;Tune…</source>
        <translation>&amp;Régler…</translation>
    </message>
    <message>
        <source>S&amp;weep or search…</source>
        <translation>&amp;Balayer ou chercher…</translation>
    </message>
    <message>
        <source>&amp;Models and procedures</source>
        <translation>&amp;Modèles et procédures</translation>
    </message>
    <message>
        <source>Procedure &amp;editor</source>
        <translation>Éditeur de &amp;procédure</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Selon le système</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Thème</translation>
    </message>
    <message>
        <source>&amp;Manual and glossary</source>
        <translation>&amp;Manuel et glossaire</translation>
    </message>
    <message>
        <source>About this &amp;study</source>
        <translation>À propos de &amp;cette étude</translation>
    </message>
    <message>
        <source>&amp;About MSE Workbench</source>
        <translation>À &amp;propos de MSE Workbench</translation>
    </message>
    <message>
        <source>&amp;Undo {}</source>
        <translation>&amp;Annuler {}</translation>
    </message>
    <message>
        <source>&amp;Redo {}</source>
        <translation>&amp;Refaire {}</translation>
    </message>
    <message>
        <source>MSE Workbench {}

Management strategy evaluation for fisheries.</source>
        <translation>MSE Workbench {}

Évaluation des stratégies de gestion des pêches.</translation>
    </message>
    <message>
        <source>About</source>
        <translation>À propos</translation>
    </message>
    <message>
        <source>Something went wrong in the last step, through no fault of yours. Your work is still open, and you can save it and carry on.

The details are in {}</source>
        <translation>Un problème est survenu à la dernière étape, sans que vous y soyez pour rien. Votre travail est toujours ouvert; vous pouvez l’enregistrer et continuer.

Les détails se trouvent dans {}</translation>
    </message>
    <message>
        <source>An unexpected error</source>
        <translation>Erreur inattendue</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Études &amp;récentes</translation>
    </message>
    <message>
        <source>Open &amp;bundled study</source>
        <translation>Études &amp;fournies</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aucune pour l’instant</translation>
    </message>
    <message>
        <source>Save your changes to {}?</source>
        <translation>Enregistrer les modifications apportées à {}?</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Modifications non enregistrées</translation>
    </message>
    <message>
        <source>update</source>
        <translation>la mise à jour</translation>
    </message>
    <message>
        <source>Unsaved work could not be recovered</source>
        <translation>Impossible de récupérer le travail non enregistré</translation>
    </message>
    <message>
        <source>{} had unsaved changes when MSE Workbench last stopped. Open them?</source>
        <translation>{} comportait des modifications non enregistrées au dernier arrêt de MSE Workbench. Les ouvrir?</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Récupérer le travail non enregistré</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Études</translation>
    </message>
    <message>
        <source>Open study</source>
        <translation>Ouvrir une étude</translation>
    </message>
    <message>
        <source>{} has been changed outside this window. Saving will replace those changes with what is here; Save As would keep both.</source>
        <translation>Le fichier {} a été modifié hors de cette fenêtre. L’enregistrement remplacera ces modifications par le contenu actuel; «&#xa0;Enregistrer sous&#xa0;» conserverait les deux versions.</translation>
    </message>
    <message>
        <source>Changed on disk</source>
        <translation>Fichier modifié sur le disque</translation>
    </message>
    <message>
        <source>Save study as</source>
        <translation>Enregistrer l’étude sous</translation>
    </message>
    <message>
        <source>The study was not saved</source>
        <translation>L’étude n’a pas été enregistrée</translation>
    </message>
    <message>
        <source>Save a template workbook</source>
        <translation>Enregistrer un gabarit de classeur</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>Dernière année</translation>
    </message>
    <message>
        <source>Youngest age</source>
        <translation>Premier âge</translation>
    </message>
    <message>
        <source>Oldest age</source>
        <translation>Dernier âge</translation>
    </message>
    <message>
        <source>stock data</source>
        <translation>données du stock</translation>
    </message>
    <message>
        <source>Files to read</source>
        <translation>Fichiers à lire</translation>
    </message>
    <message>
        <source>Add &amp;files…</source>
        <translation>Ajouter des &amp;fichiers…</translation>
    </message>
    <message>
        <source>Add a f&amp;older…</source>
        <translation>Ajouter un &amp;dossier…</translation>
    </message>
    <message>
        <source>&amp;Paste a table</source>
        <translation>&amp;Coller un tableau</translation>
    </message>
    <message>
        <source>Add the &amp;example</source>
        <translation>Ajouter l’e&amp;xemple</translation>
    </message>
    <message>
        <source>Save a &amp;template…</source>
        <translation>Créer un &amp;gabarit…</translation>
    </message>
    <message>
        <source>Add an assessment&apos;s results, or the data for a fit.</source>
        <translation>Ajoutez les résultats d’une évaluation ou les données d’un ajustement.</translation>
    </message>
    <message>
        <source>• Lowestoft (VPA suite) files: any one file brings in the rest of its set
• An ASAP or NOAA VPA .rdat, or a Stock Synthesis Report.sso
• A SAM or WHAM fit or an FLStock saved from R, or an FLStock as CSV
• An ICES TAF folder
• An AGEPRO .INP, with its .BSN beside it
• Tables by year and age, wide or long, from CSV, Excel or the clipboard
• Total catch and an index alone</source>
        <translation>• Fichiers Lowestoft (suite VPA) : un seul fichier amène le reste de son jeu
• Un .rdat d’ASAP ou de l’APV de la NOAA, ou un Report.sso de Stock Synthesis
• Un ajustement SAM ou WHAM ou un FLStock enregistré par R, ou un FLStock en CSV
• Un dossier TAF du CIEM
• Un .INP d’AGEPRO, avec son .BSN à côté
• Des tableaux par année et par âge, larges ou longs, d’un CSV, d’Excel ou du presse-papiers
• Les captures totales et un indice seulement</translation>
    </message>
    <message>
        <source>Choose the files</source>
        <translation>Choisir les fichiers</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>Choisir le dossier</translation>
    </message>
    <message>
        <source>Pasted table {}</source>
        <translation>Tableau collé {}</translation>
    </message>
    <message>
        <source>Add a file, a folder or a pasted table first.</source>
        <translation>Ajoutez d’abord un fichier, un dossier ou un tableau collé.</translation>
    </message>
    <message>
        <source>A line for each age</source>
        <translation>Une ligne par âge</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Used as</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>There is nothing to warn of.</source>
        <translation>Rien à signaler.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>What this table holds</source>
        <translation>Contenu de ce tableau</translation>
    </message>
    <message>
        <source>all</source>
        <translation>toutes</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Non utilisé</translation>
    </message>
    <message>
        <source>Units: numbers × weight at age is taken to be in {}.</source>
        <translation>Unités&#xa0;: le produit effectifs × poids à l’âge est supposé être en {}.</translation>
    </message>
    <message>
        <source>Catch numbers × weight is typically {} times the stated total.</source>
        <translation>Le produit captures en nombre × poids vaut typiquement {} fois le total déclaré.</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>Dans l’ajustement</translation>
    </message>
    <message>
        <source>Timing in the year</source>
        <translation>Moment de l’année</translation>
    </message>
    <message>
        <source>The timing</source>
        <translation>Le moment</translation>
    </message>
    <message>
        <source>as in the files</source>
        <translation>selon les fichiers</translation>
    </message>
    <message>
        <source>from M</source>
        <translation>d’après M</translation>
    </message>
    <message>
        <source>History from</source>
        <translation>Source de l’historique</translation>
    </message>
    <message>
        <source>First and last year</source>
        <translation>Première et dernière années</translation>
    </message>
    <message>
        <source>Years to project</source>
        <translation>Années à projeter</translation>
    </message>
    <message>
        <source>Recent years for the future</source>
        <translation>Années récentes pour l’avenir</translation>
    </message>
    <message>
        <source>Unit of biomass</source>
        <translation>Unité de biomasse</translation>
    </message>
    <message>
        <source>Correct the units</source>
        <translation>Corriger les unités</translation>
    </message>
    <message>
        <source>The assessment&apos;s, or bounded Beverton-Holt</source>
        <translation>Celle de l’évaluation, ou Beverton-Holt bornée</translation>
    </message>
    <message>
        <source>Biology</source>
        <translation>Biologie</translation>
    </message>
    <message>
        <source>Age at 50% maturity</source>
        <translation>Âge à 50&#xa0;% de maturité</translation>
    </message>
    <message>
        <source>Growth rate (K)</source>
        <translation>Taux de croissance (K)</translation>
    </message>
    <message>
        <source>Spawning time in the year</source>
        <translation>Moment de la fraie dans l’année</translation>
    </message>
    <message>
        <source>The oldest age is</source>
        <translation>Le dernier âge est</translation>
    </message>
    <message>
        <source>A plus group</source>
        <translation>Un groupe plus</translation>
    </message>
    <message>
        <source>A true age</source>
        <translation>Un âge réel</translation>
    </message>
    <message>
        <source>Framework</source>
        <translation>Cadre</translation>
    </message>
    <message>
        <source>None, or another</source>
        <translation>Aucun, ou un autre</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatique</translation>
    </message>
    <message>
        <source>derive it</source>
        <translation>le dériver</translation>
    </message>
    <message>
        <source>Enter the reference points that have been agreed, in the files&apos; units.</source>
        <translation>Entrez les points de référence convenus, dans les unités des fichiers.</translation>
    </message>
    <message>
        <source>The others are derived from the model, and marked as not agreed.</source>
        <translation>Les autres sont dérivés du modèle, et marqués comme non convenus.</translation>
    </message>
    <message>
        <source>VPA</source>
        <translation>APV</translation>
    </message>
    <message>
        <source>Fit to catch and index</source>
        <translation>Ajustement aux captures et à l’indice</translation>
    </message>
    <message>
        <source>Age at 50% selection</source>
        <translation>Âge à 50&#xa0;% de sélection</translation>
    </message>
    <message>
        <source>as for maturity</source>
        <translation>comme pour la maturité</translation>
    </message>
    <message>
        <source>Recruitment σ</source>
        <translation>σ du recrutement</translation>
    </message>
    <message>
        <source>Not in the files: {}. What you do not enter here is assumed, and the study will say so.</source>
        <translation>Les fichiers ne contiennent pas&#xa0;: {}. Ce que vous ne saisissez pas ici sera supposé, et l’étude l’indiquera.</translation>
    </message>
    <message>
        <source>A history from files, for {}</source>
        <translation>Historique tiré de fichiers, pour {}</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Nouvelle étude</translation>
    </message>
    <message>
        <source>Cautions and inputs</source>
        <translation>Mises en garde et intrants</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Précédent</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Check what was read</source>
        <translation>Vérifier les données lues</translation>
    </message>
    <message>
        <source>Settle what is missing</source>
        <translation>Compléter ce qui manque</translation>
    </message>
    <message>
        <source>Look at the model</source>
        <translation>Examiner le modèle</translation>
    </message>
    <message>
        <source>Step {step} of {steps}: {title}</source>
        <translation>Étape {step} sur {steps} : {title}</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>&amp;Terminer</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Suivant</translation>
    </message>
    <message>
        <source>Choose the stock</source>
        <translation>Choisir le stock</translation>
    </message>
    <message>
        <source>The files hold several stocks.</source>
        <translation>Les fichiers contiennent plusieurs stocks.</translation>
    </message>
    <message>
        <source>Believe {}</source>
        <translation>Se fier à ceci : {}</translation>
    </message>
    <message>
        <source>Go back to correct the files or their roles, or say which to believe.</source>
        <translation>Revenez en arrière pour corriger les fichiers ou leurs rôles, ou dites à quoi vous fier.</translation>
    </message>
    <message>
        <source>The files disagree</source>
        <translation>Les fichiers se contredisent</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Intrants</translation>
    </message>
    <message>
        <source>Discard the files and settings that you have chosen here?</source>
        <translation>Abandonner les fichiers et les paramètres que vous avez choisis ici?</translation>
    </message>
    <message>
        <source>{}: there is no value of {}</source>
        <translation>{}&#xa0;: il n’y a aucune valeur de {}</translation>
    </message>
    <message>
        <source>the ages caught in {} ({}_&lt;age&gt;) are missing</source>
        <translation>les âges capturés en {} ({}_&lt;age&gt;) manquent</translation>
    </message>
    <message>
        <source>the last TAC must be a number of at least 0, not {:g}</source>
        <translation>le dernier TAC doit être un nombre d’au moins 0, et non {:g}</translation>
    </message>
    <message>
        <source>the TAC&apos;s year, {}, is before the study&apos;s first year, {}</source>
        <translation>l’année du TAC, {}, précède la première année de l’étude, {}</translation>
    </message>
    <message>
        <source>{}: these data give the TAC of {}, before the study&apos;s first year, {}</source>
        <translation>{}&#xa0;: ces données donnent le TAC de {}, avant la première année de l’étude, {}</translation>
    </message>
    <message>
        <source>{}: the rule&apos;s model needs the {} of {}</source>
        <translation>{}&#xa0;: le modèle de la règle exige la valeur de {} en {}</translation>
    </message>
    <message>
        <source>Status (share of unfished biomass)</source>
        <translation>État (part de la biomasse sans pêche)</translation>
    </message>
    <message>
        <source>Recruits to suppose ({})</source>
        <translation>Recrues à supposer ({})</translation>
    </message>
    <message>
        <source>Numbers at age {} ({})</source>
        <translation>Effectif à l’âge {} ({})</translation>
    </message>
    <message>
        <source>Females at age {} ({})</source>
        <translation>Femelles d’âge {} ({})</translation>
    </message>
    <message>
        <source>Males at age {} ({})</source>
        <translation>Mâles d’âge {} ({})</translation>
    </message>
    <message>
        <source>Share at age {} in {}</source>
        <translation>Part de l’âge {} dans {}</translation>
    </message>
    <message>
        <source>Catch at an SPR of {:g}% ({})</source>
        <translation>Captures à un RPR de {:g}&#xa0;% ({})</translation>
    </message>
    <message>
        <source>Numbers at length {:g}</source>
        <translation>Nombre à la longueur {:g}</translation>
    </message>
    <message>
        <source>use for a column called</source>
        <translation>usage de la colonne</translation>
    </message>
    <message>
        <source>{}: the years must be from {} to {}</source>
        <translation>{}&#xa0;: les années doivent être comprises entre {} et {}</translation>
    </message>
    <message>
        <source>the column &apos;{}&apos; was read as {}</source>
        <translation>la colonne «&#xa0;{}&#xa0;» a été lue comme {}</translation>
    </message>
    <message>
        <source>the table of ages was read as the stock&apos;s numbers at age</source>
        <translation>le tableau des âges a été lu comme les effectifs selon l’âge du stock</translation>
    </message>
    <message>
        <source>{} is over {} years past the study&apos;s end</source>
        <translation>{} dépasse de plus de {}&#xa0;ans la fin de l’étude</translation>
    </message>
    <message>
        <source>{}: the rule wants an SPR of {}%, so it needs the catch at that SPR or lower</source>
        <translation>{}&#xa0;: la règle vise un RPR de {}&#xa0;%; il lui faut donc les captures à ce RPR ou à un RPR inférieur</translation>
    </message>
    <message>
        <source>{}: this procedure needs the assessment&apos;s numbers at age</source>
        <translation>{}&#xa0;: cette procédure exige les effectifs selon l’âge de l’évaluation</translation>
    </message>
    <message>
        <source>the numbers at age</source>
        <translation>les effectifs selon l’âge</translation>
    </message>
    <message>
        <source>the recruits</source>
        <translation>les recrues</translation>
    </message>
    <message>
        <source>the unfished spawning biomass</source>
        <translation>la biomasse reproductrice sans pêche</translation>
    </message>
    <message>
        <source>the status and the catches at an SPR</source>
        <translation>l’état et les captures à un RPR</translation>
    </message>
    <message>
        <source>this advice does not use {}</source>
        <translation>cet avis n’utilise pas {}</translation>
    </message>
    <message>
        <source>{}, year {}</source>
        <translation>{}, année {}</translation>
    </message>
    <message>
        <source>{}: the status must be a share of unfished biomass, such as 0.35</source>
        <translation>{}&#xa0;: l’état doit être une part de la biomasse sans pêche, comme 0,35</translation>
    </message>
    <message>
        <source>Numbers at age in {}</source>
        <translation>Effectifs selon l’âge en {}</translation>
    </message>
    <message>
        <source>{}: {} is missing</source>
        <translation>{}&#xa0;: il manque {}</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>selon la saisie</translation>
    </message>
    <message>
        <source>the numbers at age are {} times the model&apos;s; check that they are in {}</source>
        <translation>les effectifs selon l’âge valent {} fois ceux du modèle; vérifiez qu’ils sont en {}</translation>
    </message>
    <message>
        <source>those of the model {}</source>
        <translation>ceux du modèle {}</translation>
    </message>
    <message>
        <source>Unfished spawning biomass in {}</source>
        <translation>Biomasse reproductrice sans pêche en {}</translation>
    </message>
    <message>
        <source>the geometric mean of {}</source>
        <translation>la moyenne géométrique de {}</translation>
    </message>
    <message>
        <source>Recruits from {} on ({})</source>
        <translation>Recrues à partir de {} ({})</translation>
    </message>
    <message>
        <source>Youngest age in {}, which those replace</source>
        <translation>Plus jeune âge en {}, qu’elles remplacent</translation>
    </message>
    <message>
        <source>Recruits supposed</source>
        <translation>Recrues supposées</translation>
    </message>
    <message>
        <source>not needed, as nothing is forecast</source>
        <translation>inutiles, car rien n’est projeté</translation>
    </message>
    <message>
        <source>Catch supposed in {}</source>
        <translation>Captures supposées en {}</translation>
    </message>
    <message>
        <source>{}: the catch must fall as the SPR rises</source>
        <translation>{}&#xa0;: les captures doivent baisser quand le RPR augmente</translation>
    </message>
    <message>
        <source>the year must be from {} to {}</source>
        <translation>l’année doit être comprise entre {} et {}</translation>
    </message>
    <message>
        <source>the chance is a percentage, from 1 to 99</source>
        <translation>la probabilité est un pourcentage, de 1 à 99</translation>
    </message>
    <message>
        <source>a chance of {:g}% needs at least {} replicates</source>
        <translation>une probabilité de {:g}&#xa0;% exige au moins {} réplicats</translation>
    </message>
    <message>
        <source>{:,} of the model {}, with its own recruitment and errors; seed {}</source>
        <translation>{:,} du modèle {}, avec son propre recrutement et ses erreurs; graine {}</translation>
    </message>
    <message>
        <source>Futures</source>
        <translation>Avenirs</translation>
    </message>
    <message>
        <source>Monte Carlo error</source>
        <translation>Erreur de Monte-Carlo</translation>
    </message>
    <message>
        <source>the chance is known to ±{:.2g} points (95%)</source>
        <translation>la probabilité est connue à ±{:.2g} points (95&#xa0;%)</translation>
    </message>
    <message>
        <source>the mean over ages {}, of all fleets, with no error</source>
        <translation>la moyenne des âges {}, pour toutes les flottilles, sans erreur</translation>
    </message>
    <message>
        <source>in {:,} futures, the stock could not supply the catch of {}</source>
        <translation>dans {:,} avenirs, le stock n’a pas pu fournir les captures de {}</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Mise en garde</translation>
    </message>
    <message>
        <source>none: even with no fishing, the chance is not met</source>
        <translation>aucun&#xa0;: même sans pêche, la probabilité n’est pas atteinte</translation>
    </message>
    <message>
        <source>none is needed: the chance is met at any F up to {:g}</source>
        <translation>inutile&#xa0;: la probabilité est atteinte pour tout F jusqu’à {:g}</translation>
    </message>
    <message>
        <source>not found: the search did not converge</source>
        <translation>introuvable&#xa0;: la recherche n’a pas convergé</translation>
    </message>
    <message>
        <source>none: even with no fishing, the chance in {} is {:.3g}%</source>
        <translation>aucun&#xa0;: même sans pêche, la probabilité en {} est de {:.3g}&#xa0;%</translation>
    </message>
    <message>
        <source>Tmin (years)</source>
        <translation>Tmin (années)</translation>
    </message>
    <message>
        <source>not reached in {} years with no fishing</source>
        <translation>non atteint en {} ans sans pêche</translation>
    </message>
    <message>
        <source>{}: with no fishing from {}, the chance is first met in {}</source>
        <translation>{}&#xa0;: sans pêche à partir de {}, la probabilité est d’abord atteinte en {}</translation>
    </message>
    <message>
        <source>Generation time (years)</source>
        <translation>Durée d’une génération (années)</translation>
    </message>
    <message>
        <source>{} from {}, which gives a chance of {:.3g}%</source>
        <translation>{} à partir de {}, ce qui donne une probabilité de {:.3g}&#xa0;%</translation>
    </message>
    <message>
        <source>Median catch in {}</source>
        <translation>Captures médianes en {}</translation>
    </message>
    <message>
        <source>Rebuilding to {} by {}, with a chance of {:g}%</source>
        <translation>Rétablissement à {} d’ici {}, avec une probabilité de {:g}&#xa0;%</translation>
    </message>
    <message>
        <source>an SSB of {} or more</source>
        <translation>une BSR de {} ou plus</translation>
    </message>
    <message>
        <source>Catch in {}</source>
        <translation>Captures en {}</translation>
    </message>
    <message>
        <source>none: the model&apos;s cap keeps F below the limit</source>
        <translation>aucune&#xa0;: le plafond du modèle maintient F sous la limite</translation>
    </message>
    <message>
        <source>{} {} (Monte Carlo interval {} to {})</source>
        <translation>{} {} (intervalle de Monte-Carlo de {} à {})</translation>
    </message>
    <message>
        <source>Median catch at the limit</source>
        <translation>Captures médianes à la limite</translation>
    </message>
    <message>
        <source>an F above {} is overfishing</source>
        <translation>un F supérieur à {} est de la surpêche</translation>
    </message>
    <message>
        <source>The catch with a {:g}% chance of F above {} in {}</source>
        <translation>Captures donnant une probabilité de {:g}&#xa0;% que F dépasse {} en {}</translation>
    </message>
    <message>
        <source>the fishing of the years between must be an F</source>
        <translation>la pêche des années intercalaires doit être un F</translation>
    </message>
    <message>
        <source>level &apos;{}&apos;</source>
        <translation>niveau «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>give an SSB to rebuild to, or an F that is overfishing, above 0</source>
        <translation>donnez une BSR à rétablir, ou un F de surpêche, au-dessus de 0</translation>
    </message>
    <message>
        <source>an F for the years between goes only with a later year&apos;s catch at a P*</source>
        <translation>un F pour les années intercalaires ne sert qu’aux captures à un P* d’une année ultérieure</translation>
    </message>
    <message>
        <source>none; the rule&apos;s TAC stands</source>
        <translation>aucune; le TAC de la règle est retenu</translation>
    </message>
    <message>
        <source>the largest rise</source>
        <translation>la hausse maximale</translation>
    </message>
    <message>
        <source>the largest cut</source>
        <translation>la baisse maximale</translation>
    </message>
    <message>
        <source>the highest TAC</source>
        <translation>le TAC maximal</translation>
    </message>
    <message>
        <source>a TAC cannot be below zero</source>
        <translation>un TAC ne peut pas être négatif</translation>
    </message>
    <message>
        <source>this year&apos;s TAC was fixed in advance</source>
        <translation>le TAC de cette année était fixé d’avance</translation>
    </message>
    <message>
        <source>the rule could not act, so the TAC stays</source>
        <translation>la règle n’a pas pu agir; le TAC est donc maintenu</translation>
    </message>
    <message>
        <source>no rise is allowed yet</source>
        <translation>aucune hausse n’est encore permise</translation>
    </message>
    <message>
        <source>the change is too small to make</source>
        <translation>la variation est trop faible pour être appliquée</translation>
    </message>
    <message>
        <source>no new TAC is due this year</source>
        <translation>aucun nouveau TAC n’est prévu cette année</translation>
    </message>
    <message>
        <source>the initial cut</source>
        <translation>la baisse initiale</translation>
    </message>
    <message>
        <source>none, as the stock is too low for the limits on change</source>
        <translation>aucune, car le stock est trop bas pour les limites de variation</translation>
    </message>
    <message>
        <source>no survey planned</source>
        <translation>aucun relevé prévu</translation>
    </message>
    <message>
        <source>{} in {}, fixed in place of {:.4g}</source>
        <translation>{} en {}, valeur fixée au lieu de {:.4g}</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>valeur manquante</translation>
    </message>
    <message>
        <source>{:.4g} × unfished SSB</source>
        <translation>{:.4g} × BSR sans pêche</translation>
    </message>
    <message>
        <source>Setting: {}</source>
        <translation>Réglage&#xa0;: {}</translation>
    </message>
    <message>
        <source>Below the trigger</source>
        <translation>Sous le déclencheur</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>Estimated spawning biomass in {}</source>
        <translation>Biomasse reproductrice estimée en {}</translation>
    </message>
    <message>
        <source>F by the rule (ages {})</source>
        <translation>F selon la règle (âges {})</translation>
    </message>
    <message>
        <source>Spawning biomass as a share of unfished</source>
        <translation>Biomasse reproductrice, en part de celle sans pêche</translation>
    </message>
    <message>
        <source>F to fish at in {}</source>
        <translation>F à appliquer en {}</translation>
    </message>
    <message>
        <source>as last set</source>
        <translation>le dernier fixé</translation>
    </message>
    <message>
        <source>Catch expected at that F; there is no TAC</source>
        <translation>Captures attendues à ce F; il n’y a pas de TAC</translation>
    </message>
    <message>
        <source>TAC after the initial cut</source>
        <translation>TAC après la baisse initiale</translation>
    </message>
    <message>
        <source>the same in every year</source>
        <translation>identique chaque année</translation>
    </message>
    <message>
        <source>the mean of {}</source>
        <translation>la moyenne de {}</translation>
    </message>
    <message>
        <source>as given until {}, then {}</source>
        <translation>selon les valeurs données jusqu’en {}, puis {}</translation>
    </message>
    <message>
        <source>as in {}</source>
        <translation>comme en {}</translation>
    </message>
    <message>
        <source>as given for each year</source>
        <translation>selon la valeur de chaque année</translation>
    </message>
    <message>
        <source>selectivity</source>
        <translation>sélectivité</translation>
    </message>
    <message>
        <source>stock weight</source>
        <translation>poids dans le stock</translation>
    </message>
    <message>
        <source>catch weight</source>
        <translation>poids dans les captures</translation>
    </message>
    <message>
        <source>fecundity</source>
        <translation>fécondité</translation>
    </message>
    <message>
        <source>share landed</source>
        <translation>part débarquée</translation>
    </message>
    <message>
        <source>Values at age</source>
        <translation>Valeurs selon l’âge</translation>
    </message>
    <message>
        <source>the recruitment model&apos;s mean</source>
        <translation>la moyenne du modèle de recrutement</translation>
    </message>
    <message>
        <source>{}, which gives F = {}, a catch of {} {} and an SSB of {}</source>
        <translation>{}, ce qui donne F = {}, des captures de {} {} et une BSR de {}</translation>
    </message>
    <message>
        <source>{}, the study&apos;s value</source>
        <translation>{}, la valeur de l’étude</translation>
    </message>
    <message>
        <source>{}, from the model</source>
        <translation>{}, d’après le modèle</translation>
    </message>
    <message>
        <source>those of the model {}, recruits included</source>
        <translation>ceux du modèle {}, recrues comprises</translation>
    </message>
    <message>
        <source>those of the model {}, but for the recruits</source>
        <translation>ceux du modèle {}, sauf les recrues</translation>
    </message>
    <message>
        <source>not known, so the catch of {} {} stands in</source>
        <translation>inconnu; les captures de {} {} en tiennent lieu</translation>
    </message>
    <message>
        <source>taken at mid-year</source>
        <translation>prélevées en milieu d’année</translation>
    </message>
    <message>
        <source>taken all year</source>
        <translation>prélevées toute l’année</translation>
    </message>
    <message>
        <source>TAC in {}</source>
        <translation>TAC en {}</translation>
    </message>
    <message>
        <source>the mean over ages {}, with no cap</source>
        <translation>la moyenne des âges {}, sans plafond</translation>
    </message>
    <message>
        <source>{}, in full and with no error</source>
        <translation>{}, en entier et sans erreur</translation>
    </message>
    <message>
        <source>share the catch as they would a TAC</source>
        <translation>se partagent les captures comme un TAC</translation>
    </message>
    <message>
        <source>share the catch as they would a TAC; a very low F cuts bycatch too</source>
        <translation>se partagent les captures comme un TAC; un F très bas réduit aussi les prises accessoires</translation>
    </message>
    <message>
        <source>at spawning time; the F of {} goes on in {} unless the row says otherwise</source>
        <translation>au moment de la fraie; le F de {} se poursuit en {}, sauf indication de la ligne</translation>
    </message>
    <message>
        <source>SSB</source>
        <translation>BSR</translation>
    </message>
    <message>
        <source>{} in {}, whatever that year&apos;s catch</source>
        <translation>{} en {}, quelles que soient les captures de l’année</translation>
    </message>
    <message>
        <source>needs the unfished SSB; see Annual advice</source>
        <translation>exige la BSR sans pêche; voir Avis annuel</translation>
    </message>
    <message>
        <source>needs data that the study lacks; see Annual advice</source>
        <translation>exige des données absentes de l’étude; voir Avis annuel</translation>
    </message>
    <message>
        <source>this decision {}</source>
        <translation>pour cette décision, {}</translation>
    </message>
    <message>
        <source>limit that applied: {}</source>
        <translation>limite appliquée&#xa0;: {}</translation>
    </message>
    <message>
        <source>only an F can follow &apos;then&apos;</source>
        <translation>seul un F peut suivre «&#xa0;then&#xa0;»</translation>
    </message>
    <message>
        <source>the catch of {} stands in for its TAC</source>
        <translation>les captures de {} tiennent lieu de TAC</translation>
    </message>
    <message>
        <source>the later F changes nothing, since spawning comes before it</source>
        <translation>le F suivant ne change rien, car la fraie le précède</translation>
    </message>
    <message>
        <source>Catch {} ({})</source>
        <translation>Captures {} ({})</translation>
    </message>
    <message>
        <source>SSB {} ({})</source>
        <translation>BSR {} ({})</translation>
    </message>
    <message>
        <source>SSB change (%)</source>
        <translation>Variation de la BSR (%)</translation>
    </message>
    <message>
        <source>Catch change (%)</source>
        <translation>Variation des captures (%)</translation>
    </message>
    <message>
        <source>TAC change (%)</source>
        <translation>Variation du TAC (%)</translation>
    </message>
    <message>
        <source>a table can have at most {} scenarios</source>
        <translation>un tableau peut avoir au plus {} scénarios</translation>
    </message>
    <message>
        <source>scenario &apos;{}&apos;</source>
        <translation>scénario «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>SSB from {} to {}; the catch against {} in {}</source>
        <translation>BSR de {} à {}; captures par rapport à {} en {}</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Variations</translation>
    </message>
    <message>
        <source>fixed at {} in the study, which only a procedure&apos;s row heeds</source>
        <translation>fixé à {} dans l’étude, ce dont seule la ligne d’une procédure tient compte</translation>
    </message>
    <message>
        <source>TAC by the rule, before limits</source>
        <translation>TAC selon la règle, avant les limites</translation>
    </message>
    <message>
        <source>Limit that applied</source>
        <translation>Limite appliquée</translation>
    </message>
    <message>
        <source>{} has no column for age {}</source>
        <translation>{} n’a pas de colonne pour l’âge {}</translation>
    </message>
    <message>
        <source>it has only zeros.</source>
        <translation>il ne contient que des zéros.</translation>
    </message>
    <message>
        <source>{} has weights of zero in {}, which were not believed; each was taken from the nearest year, or else the age below.</source>
        <translation>{} a des poids nuls en {}, jugés invraisemblables; chacun a été repris de l’année la plus proche, ou à défaut de l’âge précédent.</translation>
    </message>
    <message>
        <source>{} lacks {:,} of the values for {}–{}; each was taken from the nearest year.</source>
        <translation>Dans {}, il manque {:,} des valeurs de {}–{}; chacune a été reprise de l’année la plus proche.</translation>
    </message>
    <message>
        <source>{:g} at every age, as entered</source>
        <translation>{:g} à tous les âges, selon la saisie</translation>
    </message>
    <message>
        <source>Natural mortality (M) in {} is all zeros, and was not used.</source>
        <translation>La mortalité naturelle (M) dans {} est partout nulle et n’a pas été utilisée.</translation>
    </message>
    <message>
        <source>{} by age, as the numbers and F imply</source>
        <translation>{} selon l’âge, d’après les effectifs et F</translation>
    </message>
    <message>
        <source>Natural mortality was taken to be {}.</source>
        <translation>La mortalité naturelle a été fixée à {}.</translation>
    </message>
    <message>
        <source>{} at every age</source>
        <translation>{} à tous les âges</translation>
    </message>
    <message>
        <source>Weight at age</source>
        <translation>Poids à l’âge</translation>
    </message>
    <message>
        <source>von Bertalanffy growth with K = {:.3g} to a weight of 1, so numbers are relative</source>
        <translation>croissance de von Bertalanffy avec K = {:.3g} jusqu’à un poids de 1; les effectifs sont donc relatifs</translation>
    </message>
    <message>
        <source>the same as the catch weight</source>
        <translation>identique au poids des captures</translation>
    </message>
    <message>
        <source>the same as the stock weight</source>
        <translation>identique au poids du stock</translation>
    </message>
    <message>
        <source>The stock weights are about {:,g} times the catch weights, and were put in the same unit as those.</source>
        <translation>Les poids du stock valent environ {:,g} fois les poids des captures et ont été convertis dans l’unité de ces derniers.</translation>
    </message>
    <message>
        <source>half are mature at age {:g}</source>
        <translation>la moitié des poissons sont matures à l’âge {:g}</translation>
    </message>
    <message>
        <source>Maturity at age 0 was set to zero: recruits cannot be their own parents.</source>
        <translation>La maturité à l’âge 0 a été mise à zéro&#xa0;: les recrues ne peuvent pas être leurs propres parents.</translation>
    </message>
    <message>
        <source>Spawning time</source>
        <translation>Moment du frai</translation>
    </message>
    <message>
        <source>{:g} of the way through the year</source>
        <translation>{:g} de l’année écoulée</translation>
    </message>
    <message>
        <source>The weights in {} are too large for kilograms, and were taken to be in grams.</source>
        <translation>Les poids de {} sont trop grands pour des kilogrammes, et ont été pris pour des grammes.</translation>
    </message>
    <message>
        <source>its rows all have the same sum, so it holds proportions and not numbers.</source>
        <translation>ses lignes ont toutes la même somme; il contient donc des proportions et non des effectifs.</translation>
    </message>
    <message>
        <source>Give the numbers caught, or add the total catch and the weights at age.</source>
        <translation>Donnez les effectifs capturés, ou ajoutez les captures totales et les poids à l’âge.</translation>
    </message>
    <message>
        <source>{} has no catch for {}</source>
        <translation>{} n’a pas de captures pour {}</translation>
    </message>
    <message>
        <source>{} missing values in {} were taken to be no catch.</source>
        <translation>{} valeurs manquantes dans {} ont été traitées comme des captures nulles.</translation>
    </message>
    <message>
        <source>The data say little of the stock&apos;s size: 90% of the draws put the last year&apos;s spawning biomass from {:,.4g} to {:,.4g}.</source>
        <translation>Les données renseignent peu sur la taille du stock&#xa0;: 90&#xa0;% des tirages situent la biomasse reproductrice de la dernière année entre {:,.4g} et {:,.4g}.</translation>
    </message>
    <message>
        <source>The fit puts F far below M in every year. Catches then say little of the stock&apos;s size, which may be far too large.</source>
        <translation>L’ajustement situe F bien au-dessous de M chaque année. Les captures renseignent alors peu sur la taille du stock, qui pourrait être très surestimée.</translation>
    </message>
    <message>
        <source>The fit puts the last year&apos;s F near zero; look at it before trusting it.</source>
        <translation>L’ajustement situe le F de la dernière année près de zéro; examinez-le avant de vous y fier.</translation>
    </message>
    <message>
        <source>No index has a value after {}, so the VPA holds F in {} near that of the years before.</source>
        <translation>Aucun indice n’a de valeur après {}; l’APV maintient donc le F de {} près de celui des années précédentes.</translation>
    </message>
    <message>
        <source>There is no catch in {}, which was taken to be a closure. Catches cannot size the cohorts that reach age {} then, so the VPA takes them from the indices.</source>
        <translation>Il n’y a aucune capture en {}, ce qui a été considéré comme une fermeture. Les captures ne donnent pas l’effectif des cohortes qui atteignent alors l’âge {}; l’APV le tire donc des indices.</translation>
    </message>
    <message>
        <source>No index at age has seen the fish aged {} in {}; the VPA holds them near a cohort of usual size.</source>
        <translation>Aucun indice à l’âge n’a observé les poissons d’âge {} en {}; l’APV les maintient près d’une cohorte d’effectif habituel.</translation>
    </message>
    <message>
        <source>the oldest age must be from {} to {}, not {}</source>
        <translation>l’âge maximal doit être compris entre {} et {}, et non {}</translation>
    </message>
    <message>
        <source>, since the older ones often have no catch</source>
        <translation>, car les plus avancés sont souvent sans captures</translation>
    </message>
    <message>
        <source>Ages {} to {} were made one plus group{}.</source>
        <translation>Les âges {} à {} ont été réunis en un groupe plus{}.</translation>
    </message>
    <message>
        <source>Numbers and F at age</source>
        <translation>Effectifs et F à l’âge</translation>
    </message>
    <message>
        <source>a VPA tuned to {}</source>
        <translation>une APV réglée sur {}</translation>
    </message>
    <message>
        <source>F at the oldest ages</source>
        <translation>F aux âges les plus avancés</translation>
    </message>
    <message>
        <source>{:g} × the mean F of the {} ages below</source>
        <translation>{:g} × le F moyen des {} âges précédents</translation>
    </message>
    <message>
        <source>Too few values to tune the VPA: {}.</source>
        <translation>Trop peu de valeurs pour régler l’APV&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{} at age {}</source>
        <translation>{} à l’âge {}</translation>
    </message>
    <message>
        <source>No recent index at age tells of the fish aged {} in {}; the VPA holds them near the selectivity or the numbers of the years before.</source>
        <translation>Aucun indice à l’âge récent ne renseigne sur les poissons d’âge {} en {}; l’APV les maintient près de la sélectivité ou des effectifs des années précédentes.</translation>
    </message>
    <message>
        <source>{} has no catch for {}, so it was taken from {}.</source>
        <translation>{} n’a pas de captures pour {}; elles ont donc été tirées de {}.</translation>
    </message>
    <message>
        <source>The landings stand for the whole catch.</source>
        <translation>Les débarquements tiennent lieu de captures totales.</translation>
    </message>
    <message>
        <source>it has fewer than 3 values at the years and ages of the history.</source>
        <translation>il a moins de 3 valeurs aux années et aux âges de l’historique.</translation>
    </message>
    <message>
        <source>it was left out of the fit.</source>
        <translation>il a été exclu de l’ajustement.</translation>
    </message>
    <message>
        <source>no index has 3 values above zero in {}–{}</source>
        <translation>aucun indice n’a 3 valeurs supérieures à zéro en {}–{}</translation>
    </message>
    <message>
        <source>an age-structured fit to the total catches and indices</source>
        <translation>un ajustement structuré par âge aux captures totales et aux indices</translation>
    </message>
    <message>
        <source>half are selected at age {:g}</source>
        <translation>la moitié des poissons sont sélectionnés à l’âge {:g}</translation>
    </message>
    <message>
        <source>Beverton-Holt with steepness {:g} and σ = {:g}</source>
        <translation>Beverton-Holt avec une pente à l’origine de {:g} et σ = {:g}</translation>
    </message>
    <message>
        <source>The stock in {}</source>
        <translation>Le stock en {}</translation>
    </message>
    <message>
        <source>{:.0%} of unfished</source>
        <translation>{:.0%} du niveau sans pêche</translation>
    </message>
    <message>
        <source>The stock&apos;s scale</source>
        <translation>L’échelle du stock</translation>
    </message>
    <message>
        <source>before the data, unfished biomass is {} mean catches, with σ = {}</source>
        <translation>a priori, la biomasse non exploitée vaut {} fois les captures moyennes, avec σ = {}</translation>
    </message>
    <message>
        <source>The indices&apos; error in the fit</source>
        <translation>L’erreur des indices dans l’ajustement</translation>
    </message>
    <message>
        <source>{} has the ages {}–{}, and the history {}–{}</source>
        <translation>{} a les âges {}–{}, et l’historique, {}–{}</translation>
    </message>
    <message>
        <source>{}: some draws have a missing or negative value</source>
        <translation>{}&#xa0;: certains tirages ont une valeur manquante ou négative</translation>
    </message>
    <message>
        <source>The catch is more than the numbers can supply in {} places, the first at age {} in {}. F is held at {:g} there, and the history takes less than was caught.</source>
        <translation>Les captures dépassent ce que les effectifs peuvent fournir dans {} cas, le premier à l’âge {} en {}. F y est retenu à {:g}, et l’historique prélève moins que ce qui a été capturé.</translation>
    </message>
    <message>
        <source>from the catch at age and F, by Baranov&apos;s equation</source>
        <translation>d’après les captures à l’âge et F, par l’équation de Baranov</translation>
    </message>
    <message>
        <source>the catch numbers are typically {:.3g} times the numbers at the most fished age; give both in the same unit</source>
        <translation>les captures en nombre valent en général {:.3g} fois les effectifs à l’âge le plus pêché; donnez les deux dans la même unité</translation>
    </message>
    <message>
        <source>from the catch at age and the numbers</source>
        <translation>d’après les captures à l’âge et les effectifs</translation>
    </message>
    <message>
        <source>the numbers have {} draws, and F has {}</source>
        <translation>les effectifs ont {} tirages, et F en a {}</translation>
    </message>
    <message>
        <source>Each year&apos;s numbers differ by typically {:.0%} from the survivors that F and M leave. The projection has no such process error; if the assessment has none either, check M.</source>
        <translation>Les effectifs de chaque année diffèrent en général de {:.0%} des survivants que laissent F et M. La projection n’a pas une telle erreur de processus; si l’évaluation n’en a pas non plus, vérifiez M.</translation>
    </message>
    <message>
        <source>The numbers in {} are far from the survivors of the year before.</source>
        <translation>Les effectifs en {} sont loin des survivants de l’année précédente.</translation>
    </message>
    <message>
        <source>the numbers and F</source>
        <translation>les effectifs et F</translation>
    </message>
    <message>
        <source>the catch at age was believed instead.</source>
        <translation>les captures à l’âge ont été retenues à sa place.</translation>
    </message>
    <message>
        <source>{} has no whole catch for {}; the catch that the numbers and F give is used.</source>
        <translation>{} n’a pas de captures complètes pour {}; celles que donnent les effectifs et F sont utilisées.</translation>
    </message>
    <message>
        <source>The catch that the numbers and F give</source>
        <translation>La capture que donnent les effectifs et F</translation>
    </message>
    <message>
        <source>In {}, over {:.0%} of the catch in {} is at other ages than N and F put it.</source>
        <translation>En {}, plus de {:.0%} des captures de {} sont à d’autres âges que ne l’indiquent N et F.</translation>
    </message>
    <message>
        <source>the catch at age</source>
        <translation>les captures à l’âge</translation>
    </message>
    <message>
        <source>The numbers at the oldest age are zero in every year.</source>
        <translation>Les effectifs à l’âge maximal sont nuls chaque année.</translation>
    </message>
    <message>
        <source>Check of spawning biomass</source>
        <translation>Vérification de la biomasse reproductrice</translation>
    </message>
    <message>
        <source>within {:.3%} of {} in every year</source>
        <translation>à {:.3%} près de {} chaque année</translation>
    </message>
    <message>
        <source>Spawning biomass here</source>
        <translation>La biomasse reproductrice calculée ici</translation>
    </message>
    <message>
        <source>Check the maturity, the stock weights and the time of spawning.</source>
        <translation>Vérifiez la maturité, les poids du stock et le moment du frai.</translation>
    </message>
    <message>
        <source>Ours is for the biology and selectivity of the last years.</source>
        <translation>Notre valeur vaut pour la biologie et la sélectivité des dernières années.</translation>
    </message>
    <message>
        <source>Ours rests on a stock-recruit curve that was fitted here.</source>
        <translation>Notre valeur repose sur une courbe stock-recrutement ajustée ici.</translation>
    </message>
    <message>
        <source>{} is {:,.6g} here, and {:,.6g} in the files.</source>
        <translation>{} vaut {:,.6g} ici, et {:,.6g} dans les fichiers.</translation>
    </message>
    <message>
        <source>Check of reference points</source>
        <translation>Vérification des points de référence</translation>
    </message>
    <message>
        <source>{} is in other units than the numbers at age, and was rescaled.</source>
        <translation>{} n’a pas les mêmes unités que les effectifs à l’âge; ses valeurs ont été remises à l’échelle.</translation>
    </message>
    <message>
        <source>The draws of {} were replaced by their median.</source>
        <translation>Les tirages de {} ont été remplacés par leur médiane.</translation>
    </message>
    <message>
        <source>the assessment&apos;s own curve and σ</source>
        <translation>la courbe et le σ de l’évaluation</translation>
    </message>
    <message>
        <source>a {} curve, fitted to the recruits of {}–{}</source>
        <translation>une courbe {}, ajustée aux recrues de {}–{}</translation>
    </message>
    <message>
        <source>the oldest age includes all older fish</source>
        <translation>l’âge maximal comprend tous les poissons plus âgés</translation>
    </message>
    <message>
        <source>Uncertainty in the history</source>
        <translation>Incertitude de l’historique</translation>
    </message>
    <message>
        <source>{} draws, which the replicates take in turn</source>
        <translation>{} tirages, que les réplicats prennent à tour de rôle</translation>
    </message>
    <message>
        <source>Uncertainty in the starting recruits</source>
        <translation>Incertitude des recrues de départ</translation>
    </message>
    <message>
        <source>σ = {}</source>
        <translation>σ = {}</translation>
    </message>
    <message>
        <source>Uncertainty in the starting numbers</source>
        <translation>Incertitude des effectifs initiaux</translation>
    </message>
    <message>
        <source>σ = {} at each age</source>
        <translation>σ = {} à chaque âge</translation>
    </message>
    <message>
        <source>AGEPRO&apos;s input has no history; make a new study from it instead</source>
        <translation>le fichier d’AGEPRO n’a pas d’historique; créez plutôt une nouvelle étude à partir de celui-ci</translation>
    </message>
    <message>
        <source>from {}, drawn toward the past mean</source>
        <translation>d’après {}, ramenées vers la moyenne passée</translation>
    </message>
    <message>
        <source>Recruits in {}</source>
        <translation>Recrues en {}</translation>
    </message>
    <message>
        <source>Future biology and selectivity</source>
        <translation>Biologie et sélectivité futures</translation>
    </message>
    <message>
        <source>the assessment&apos;s own forecast</source>
        <translation>la prévision de l’évaluation elle-même</translation>
    </message>
    <message>
        <source>drawn from the last {} years</source>
        <translation>tirage parmi les {} dernières années</translation>
    </message>
    <message>
        <source>the catch equals the TAC, if the stock allows</source>
        <translation>les captures égalent le TAC, si le stock le permet</translation>
    </message>
    <message>
        <source>Base case</source>
        <translation>Cas de base</translation>
    </message>
    <message>
        <source>Index over its {}–{} level</source>
        <translation>Indice relatif à son niveau de {}–{}</translation>
    </message>
    <message>
        <source>This study has no history.</source>
        <translation>Cette étude n’a pas d’historique.</translation>
    </message>
    <message>
        <source>This study has no index of abundance.</source>
        <translation>Cette étude n’a aucun indice d’abondance.</translation>
    </message>
    <message>
        <source>The index {} has no past values.</source>
        <translation>L’indice {} n’a aucune valeur passée.</translation>
    </message>
    <message>
        <source>This rule reads lengths, so it needs a growth curve.</source>
        <translation>Cette règle lit les longueurs; il lui faut donc une courbe de croissance.</translation>
    </message>
    <message>
        <source>This study does not sample the ages in the catch.</source>
        <translation>Cette étude n’échantillonne pas les âges dans les captures.</translation>
    </message>
    <message>
        <source>The harvest rate of the most fished age is {} in {}, so the projection starts with almost none of those fish. That is more often a failed fit than a fact.</source>
        <translation>Le taux d’exploitation de l’âge le plus pêché est de {} en {}; la projection commence donc presque sans ces poissons. Il s’agit plus souvent d’un ajustement raté que d’un fait.</translation>
    </message>
    <message>
        <source>Harvest near 1</source>
        <translation>Taux d’exploitation proche de 1</translation>
    </message>
    <message>
        <source>The VPA has tended to overestimate its last spawning biomass: Mohn&apos;s ρ is {}.</source>
        <translation>L’APV a eu tendance à surestimer sa dernière biomasse reproductrice&#xa0;: le ρ de Mohn est de {}.</translation>
    </message>
    <message>
        <source>The VPA has tended to underestimate its last spawning biomass: Mohn&apos;s ρ is {}.</source>
        <translation>L’APV a eu tendance à sous-estimer sa dernière biomasse reproductrice&#xa0;: le ρ de Mohn est de {}.</translation>
    </message>
    <message>
        <source>Retrospective pattern</source>
        <translation>Patron rétrospectif</translation>
    </message>
    <message>
        <source>Spawning biomass goes from {} in {} to {} a year later, a larger step than any in its history.</source>
        <translation>La biomasse reproductrice passe de {} en {} à {} un an plus tard, un écart plus grand que tous ceux de son historique.</translation>
    </message>
    <message>
        <source>Jump in SSB</source>
        <translation>Saut de la BSR</translation>
    </message>
    <message>
        <source>Recruits go from about {} in the last five years to about {} in the first three projected.</source>
        <translation>Les recrues passent d’environ {} dans les cinq dernières années à environ {} dans les trois premières années projetées.</translation>
    </message>
    <message>
        <source>Jump in recruits</source>
        <translation>Saut du recrutement</translation>
    </message>
    <message>
        <source>{} goes from about {} in its last three results to about {} in the first three projected, which the stock does not explain. A procedure would react to that.</source>
        <translation>{} passe d’environ {} dans ses trois derniers résultats à environ {} dans les trois premiers projetés, ce que le stock n’explique pas. Une procédure y réagirait.</translation>
    </message>
    <message>
        <source>Jump in {}</source>
        <translation>Saut de {}</translation>
    </message>
    <message>
        <source>With no catch, spawning biomass grows to {} times its highest past level. No data show how the stock behaves there; check M and the stock-recruit curve.</source>
        <translation>Sans captures, la biomasse reproductrice atteint {} fois son plus haut niveau passé. Aucune donnée ne montre comment le stock se comporte à ce niveau; vérifiez M et la courbe stock-recrutement.</translation>
    </message>
    <message>
        <source>Growth far beyond the past</source>
        <translation>Croissance bien au-delà du passé</translation>
    </message>
    <message>
        <source>MSY is zero</source>
        <translation>RMD nul</translation>
    </message>
    <message>
        <source>By the stock-recruit curve, the stock cannot replace itself even unfished; MSY is zero.</source>
        <translation>Selon la courbe stock-recrutement, le stock ne peut pas se renouveler, même sans pêche; le RMD est nul.</translation>
    </message>
    <message>
        <source>MSY at the highest harvest</source>
        <translation>RMD au taux d’exploitation maximal</translation>
    </message>
    <message>
        <source>Yield still rises at the highest harvest allowed, so MSY is poorly defined.</source>
        <translation>Le rendement augmente encore au taux d’exploitation maximal permis; le RMD est donc mal défini.</translation>
    </message>
    <message>
        <source>MSY at the edge of collapse</source>
        <translation>RMD au bord de l’effondrement</translation>
    </message>
    <message>
        <source>Fishing a fifth harder than at MSY loses over half the yield under this stock-recruit curve, so MSY is no safe target.</source>
        <translation>Avec cette courbe stock-recrutement, pêcher un cinquième de plus qu’au RMD fait perdre plus de la moitié du rendement; le RMD n’est donc pas une cible sûre.</translation>
    </message>
    <message>
        <source>No findings in the first projection. Under the recent catch, the median spawning biomass of {} goes from {} in {} to {} in {}.</source>
        <translation>Aucun constat sur la première projection. Avec les captures récentes, la biomasse reproductrice médiane de {} passe de {} en {} à {} en {}.</translation>
    </message>
    <message>
        <source>Made from imported files (assumed inputs: {}; cautions: {}).</source>
        <translation>Étude créée à partir de fichiers importés (intrants supposés&#xa0;: {}; mises en garde&#xa0;: {}).</translation>
    </message>
    <message>
        <source>The index rules and the objective on yield are examples.</source>
        <translation>Les règles fondées sur un indice et l’objectif de rendement sont des exemples.</translation>
    </message>
    <message>
        <source>The starter procedures and objectives are examples.</source>
        <translation>Les procédures et les objectifs de départ sont des exemples.</translation>
    </message>
    <message>
        <source>The starter procedures are examples.</source>
        <translation>Les procédures de départ sont des exemples.</translation>
    </message>
    <message>
        <source>SSB in {} (t)</source>
        <translation>BSR en {} (t)</translation>
    </message>
    <message>
        <source>Chance of being above {} in {}</source>
        <translation>Probabilité de dépasser {} en {}</translation>
    </message>
    <message>
        <source>AGEPRO&apos;s F is the sum of the fleets&apos; highest Fs. Mean F here is that of ages {}, about {:g} times as much, and any threshold of F is scaled by that.</source>
        <translation>Le F d’AGEPRO est la somme des F maximaux des flottilles. Ici, le F moyen est celui des âges {}, soit environ {:g} fois autant, et tout seuil de F est multiplié d’autant.</translation>
    </message>
    <message>
        <source>AGEPRO&apos;s input has no history, so the setting &apos;{}&apos; cannot be applied</source>
        <translation>le fichier d’AGEPRO n’a pas d’historique; le réglage «&#xa0;{}&#xa0;» ne peut donc pas s’appliquer</translation>
    </message>
    <message>
        <source>The threshold of mean biomass in [REFPOINT] was not used: that is not worked out.</source>
        <translation>Le seuil de biomasse moyenne de [REFPOINT] n’a pas servi&#xa0;: celle-ci n’est pas calculée.</translation>
    </message>
    <message>
        <source>The input asks for {:,} replicates, and the study starts with {:,}.</source>
        <translation>Le fichier demande {:,} réplicats, et l’étude commence avec {:,}.</translation>
    </message>
    <message>
        <source>Made from AGEPRO&apos;s input, which has no history and no survey.</source>
        <translation>Créée à partir d’un fichier d’AGEPRO, qui n’a ni historique ni relevé.</translation>
    </message>
    <message>
        <source>Total biomass</source>
        <translation>Biomasse totale</translation>
    </message>
    <message>
        <source>MSY level</source>
        <translation>Niveau au RMD</translation>
    </message>
    <message>
        <source>{} is assumed: {}.</source>
        <translation>{} (hypothèse)&#xa0;: {}.</translation>
    </message>
    <message>
        <source>a stock-recruit fit needs {} years with both recruits and spawning biomass, and has {}</source>
        <translation>un ajustement stock-recrutement exige {} années avec à la fois des recrues et une biomasse reproductrice, et il y en a {}</translation>
    </message>
    <message>
        <source>Since {} the same spawners have given under two thirds as many recruits, so the curve is fitted to those years alone.</source>
        <translation>Depuis {}, les mêmes reproducteurs donnent moins des deux tiers des recrues d’autrefois; la courbe n’est donc ajustée qu’à ces années.</translation>
    </message>
    <message>
        <source>a {} curve, fitted to the recruits of {} years in {}–{}</source>
        <translation>une courbe {}, ajustée aux recrues de {} années de la période {}–{}</translation>
    </message>
    <message>
        <source>a fit to catch and index needs a curve given by steepness, and σ above zero</source>
        <translation>un ajustement aux captures et à l’indice exige une courbe définie par la pente à l’origine et un σ supérieur à zéro</translation>
    </message>
    <message>
        <source>the fit to catch and index was run again</source>
        <translation>l’ajustement aux captures et à l’indice a été refait</translation>
    </message>
    <message>
        <source>the VPA was tuned again</source>
        <translation>l’APV a été réglée de nouveau</translation>
    </message>
    <message>
        <source>the same catch at age under the new M, with F held in the last year and at the oldest ages; a plus group may not quite balance</source>
        <translation>les mêmes captures à l’âge avec le nouveau M, F étant maintenu la dernière année et aux âges les plus avancés; un groupe plus peut ne pas s’équilibrer tout à fait</translation>
    </message>
    <message>
        <source>{}; the catch equation is the new one</source>
        <translation>{}&#xa0;; l’équation des captures est la nouvelle</translation>
    </message>
    <message>
        <source>Refitted history</source>
        <translation>Historique réajusté</translation>
    </message>
    <message>
        <source>{}&apos;s own</source>
        <translation>valeurs de {}</translation>
    </message>
    <message>
        <source>{} counts spawning output, and not biomass.</source>
        <translation>{} compte la production reproductrice, et non la biomasse.</translation>
    </message>
    <message>
        <source>The files have no fleet called {}, so its selectivity stays as it was.</source>
        <translation>Les fichiers n’ont aucune flottille nommée {}; sa sélectivité reste donc la même.</translation>
    </message>
    <message>
        <source>{} has no fleet called {}; that catch counts only as part of the whole.</source>
        <translation>{} n’a aucune flottille nommée {}; ces captures ne comptent que dans le total.</translation>
    </message>
    <message>
        <source>the study counts its spawners in {}, and these data in {}; make a new study from them instead</source>
        <translation>l’étude compte ses géniteurs en {}, et ces données en {}; créez plutôt une nouvelle étude à partir d’elles</translation>
    </message>
    <message>
        <source>{} has the ages {}–{}, and these data give {}–{}; make a new study from them instead</source>
        <translation>{} a les âges {}–{}, et ces données donnent {}–{}; créez plutôt une nouvelle étude à partir d’elles</translation>
    </message>
    <message>
        <source>History from imported data</source>
        <translation>Historique tiré de données importées</translation>
    </message>
    <message>
        <source>{} Otherwise as {}.</source>
        <translation>{} Pour le reste, comme {}.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>The assessment&apos;s own numbers and F</source>
        <translation>Les effectifs et F de l’évaluation</translation>
    </message>
    <message>
        <source>A VPA tuned to the indices</source>
        <translation>Une APV réglée sur les indices</translation>
    </message>
    <message>
        <source>A fit to total catch and indices</source>
        <translation>Un ajustement aux captures totales et aux indices</translation>
    </message>
    <message>
        <source>weights at age</source>
        <translation>les poids à l’âge</translation>
    </message>
    <message>
        <source>an index</source>
        <translation>un indice</translation>
    </message>
    <message>
        <source>{}–{} at ages {}–{}</source>
        <translation>{}–{} aux âges {}–{}</translation>
    </message>
    <message>
        <source>The numbers and F ({}) cover other years and ages than the catch: {}, against {}.</source>
        <translation>Les effectifs et F ({}) couvrent d’autres années et d’autres âges que les captures&#xa0;: {}, contre {}.</translation>
    </message>
    <message>
        <source>{}: missing {}.</source>
        <translation>{}&#xa0;: il manque {}.</translation>
    </message>
    <message>
        <source>there is not enough here to make a model. Found: {}.</source>
        <translation>ces données ne suffisent pas pour créer un modèle. Éléments trouvés&#xa0;: {}.</translation>
    </message>
    <message>
        <source> and </source>
        <translation> et </translation>
    </message>
    <message>
        <source>{} This was accepted, and the model follows {}.</source>
        <translation>{} Cet écart a été accepté, et le modèle suit {}.</translation>
    </message>
    <message>
        <source> Also missing: {}.</source>
        <translation> Il manque aussi&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{}: the columns must be from 2 to {} ages in a row, not {}</source>
        <translation>{}&#xa0;: les colonnes doivent couvrir de 2 à {} âges consécutifs, et non {}</translation>
    </message>
    <message>
        <source>{} needs a row for each year</source>
        <translation>{} doit avoir une ligne pour chaque année</translation>
    </message>
    <message>
        <source>{} covers {}–{}, and {}–{} is needed</source>
        <translation>{} couvre {}–{}, alors qu’il faut {}–{}</translation>
    </message>
    <message>
        <source>{}: a history needs from {} to {:,} years, and has {:,}</source>
        <translation>{}&#xa0;: un historique doit compter de {} à {:,} années, et celui-ci en a {:,}</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>{:.3g}% of dynamic B0</source>
        <translation>{:.3g}&#xa0;% de la B0 dynamique</translation>
    </message>
    <message>
        <source>typed</source>
        <translation>saisi</translation>
    </message>
    <message>
        <source>typed, for each model</source>
        <translation>saisi, pour chaque modèle</translation>
    </message>
    <message>
        <source>{}, of the base model</source>
        <translation>{}, du modèle de base</translation>
    </message>
    <message>
        <source>Reference points, with F over ages {}: {}.</source>
        <translation>Points de référence, avec F sur les âges {}&#xa0;: {}.</translation>
    </message>
    <message>
        <source>The TAC follows the index, and falls steeply if the index halves.</source>
        <translation>Le TAC suit l’indice, et chute fortement si l’indice diminue de moitié.</translation>
    </message>
    <message>
        <source>The TAC follows the recent trend of the indices.</source>
        <translation>Le TAC suit la tendance récente des indices.</translation>
    </message>
    <message>
        <source>No fishing, for comparison.</source>
        <translation>Aucune pêche, pour comparaison.</translation>
    </message>
    <message>
        <source>F stays exactly at one level, for comparison.</source>
        <translation>F reste exactement au même niveau, à titre de comparaison.</translation>
    </message>
    <message>
        <source>It is the F of {}.</source>
        <translation>C’est le F de {}.</translation>
    </message>
    <message>
        <source>A target F from an assessment, and less when the stock is below a trigger.</source>
        <translation>Un F cible tiré d’une évaluation, réduit lorsque le stock est sous un déclencheur.</translation>
    </message>
    <message>
        <source>Fishing leaves a set share of spawning per recruit, and eases at a low stock.</source>
        <translation>La pêche laisse une part fixe de la ponte par recrue, et diminue lorsque le stock est bas.</translation>
    </message>
    <message>
        <source>The TAC follows the trend of one index, gently at first.</source>
        <translation>Le TAC suit la tendance d’un seul indice, doucement au début.</translation>
    </message>
    <message>
        <source>The TAC follows the trend of one index, unless young fish are few.</source>
        <translation>Le TAC suit la tendance d’un seul indice, sauf si les jeunes poissons sont rares.</translation>
    </message>
    <message>
        <source>A production model is fitted to catch and index, and sets a harvest rate.</source>
        <translation>Un modèle de production est ajusté aux captures et à l’indice, et fixe un taux d’exploitation.</translation>
    </message>
    <message>
        <source>A production model&apos;s advice is blended with the last TAC.</source>
        <translation>L’avis d’un modèle de production est combiné au dernier TAC.</translation>
    </message>
    <message>
        <source>A rule that you write. It starts as a share of the estimated spawning biomass.</source>
        <translation>Une règle que vous écrivez. Au départ, c’est une part de la biomasse reproductrice estimée.</translation>
    </message>
    <message>
        <source>The same TAC every year, whatever the data say.</source>
        <translation>Le même TAC chaque année, quoi que disent les données.</translation>
    </message>
    <message>
        <source>The same amount comes off the TAC every year, until none is left.</source>
        <translation>La même quantité est retranchée du TAC chaque année, jusqu’à zéro.</translation>
    </message>
    <message>
        <source>Recent catch</source>
        <translation>Captures récentes</translation>
    </message>
    <message>
        <source>Past</source>
        <translation>Passé</translation>
    </message>
    <message>
        <source>Recent catch ({} {})</source>
        <translation>Captures récentes ({} {})</translation>
    </message>
    <message>
        <source>No catch</source>
        <translation>Sans captures</translation>
    </message>
    <message>
        <source>Lines are medians. The band holds 90% of the futures under the recent catch.</source>
        <translation>Les lignes sont des médianes. La bande contient 90&#xa0;% des avenirs avec les captures récentes.</translation>
    </message>
    <message>
        <source>first projection of {}</source>
        <translation>première projection de {}</translation>
    </message>
    <message>
        <source>The history has no catch, so the starter procedures are scaled to one of 1.</source>
        <translation>L’historique n’a aucune capture; les procédures de départ sont donc à l’échelle de captures de 1.</translation>
    </message>
    <message>
        <source>Example catch</source>
        <translation>Captures d’exemple</translation>
    </message>
    <message>
        <source>an example catch</source>
        <translation>captures d’exemple</translation>
    </message>
    <message>
        <source>the recent catch</source>
        <translation>captures récentes</translation>
    </message>
    <message>
        <source>There has been no catch since {}. The starter procedures are scaled to that of {}, but one that multiplies the last TAC stays at zero until you settle a first TAC.</source>
        <translation>Il n’y a eu aucune capture depuis {}. Les procédures de départ sont à l’échelle des captures de {}, mais celle qui multiplie le dernier TAC reste à zéro tant que vous n’avez pas fixé un premier TAC.</translation>
    </message>
    <message>
        <source>Catch of {}</source>
        <translation>Captures de {}</translation>
    </message>
    <message>
        <source>the catch of {}</source>
        <translation>captures de {}</translation>
    </message>
    <message>
        <source>what a cautious F would catch now</source>
        <translation>captures qu’un F prudent donnerait aujourd’hui</translation>
    </message>
    <message>
        <source>Every year, {}.</source>
        <translation>Chaque année, les {}.</translation>
    </message>
    <message>
        <source>Follow the index&apos;s level</source>
        <translation>Suivre le niveau de l’indice</translation>
    </message>
    <message>
        <source>Follow the index&apos;s trend</source>
        <translation>Suivre la tendance de l’indice</translation>
    </message>
    <message>
        <source>Status quo</source>
        <translation>Statu quo</translation>
    </message>
    <message>
        <source>Fish as hard as now</source>
        <translation>Pêcher aussi fort qu’à présent</translation>
    </message>
    <message>
        <source>Mean catch {} ({})</source>
        <translation>Captures moy. {} ({})</translation>
    </message>
    <message>
        <source>SSB {} / MSY level</source>
        <translation>BSR {} / niveau au RMD</translation>
    </message>
    <message>
        <source>Lowest SSB / {}</source>
        <translation>BSR minimale / {}</translation>
    </message>
    <message>
        <source>An example limit: the lowest past spawning biomass, or a fifth of the unfished level when the study was made, if that was less.</source>
        <translation>Un exemple de limite&#xa0;: la plus faible biomasse reproductrice passée ou, s’il était inférieur, le cinquième du niveau sans pêche à la création de l’étude.</translation>
    </message>
    <message>
        <source>Mean yearly change in catch (%)</source>
        <translation>Variation annuelle moy. des captures (%)</translation>
    </message>
    <message>
        <source>the lowest past SSB</source>
        <translation>la BSR minimale passée</translation>
    </message>
    <message>
        <source>{} of the lowest past SSB</source>
        <translation>{} de la BSR minimale passée</translation>
    </message>
    <message>
        <source>Share of years below {}</source>
        <translation>Part des années sous {}</translation>
    </message>
    <message>
        <source>Rarely below an example limit, {}</source>
        <translation>Rarement sous une limite donnée en exemple, {}</translation>
    </message>
    <message>
        <source>{} (derived, not agreed)</source>
        <translation>{} (dérivé, non convenu)</translation>
    </message>
    <message>
        <source>Derived when the study was made, and not agreed: {}.</source>
        <translation>Dérivés à la création de l’étude, et non convenus&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Safety</source>
        <translation>Sécurité</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Rétablissement</translation>
    </message>
    <message>
        <source>Even with no catch, the objective “{}” is not clearly met. The objective “{}” asks the same of {} alone.</source>
        <translation>Même sans captures, l’objectif «&#xa0;{}&#xa0;» n’est pas clairement atteint. L’objectif «&#xa0;{}&#xa0;» demande la même chose pour {} seulement.</translation>
    </message>
    <message>
        <source>SSB at the MSY level or above</source>
        <translation>BSR au moins au niveau du RMD</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendement</translation>
    </message>
    <message>
        <source>SSB {} / {}</source>
        <translation>BSR {} / {}</translation>
    </message>
    <message>
        <source>Mean SSB {}</source>
        <translation>BSR moyenne {}</translation>
    </message>
    <message>
        <source>At least 80% of {} ({})</source>
        <translation>Au moins 80&#xa0;% des {} ({})</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilité</translation>
    </message>
    <message>
        <source>Catch changes by 15% a year or less</source>
        <translation>Captures variant d’au plus 15&#xa0;% par an</translation>
    </message>
    <message>
        <source>An example: replace it with what has been agreed.</source>
        <translation>Un exemple&#xa0;: remplacez-le par ce qui a été convenu.</translation>
    </message>
    <message>
        <source>Age {} of {} is not in the projected index, having too few values or being outside the model&apos;s ages.</source>
        <translation>L’âge {} de {} n’entre pas dans l’indice projeté : il a trop peu de valeurs ou sort des âges du modèle.</translation>
    </message>
    <message>
        <source>The index</source>
        <translation>L’indice</translation>
    </message>
    <message>
        <source>a survey of the fished biomass with σ = {}, since the files have none that is still running. Its past values are the model&apos;s own, not observations</source>
        <translation>un relevé de la biomasse exploitée avec σ = {}, car les fichiers n’en contiennent aucun qui soit encore en cours. Ses valeurs passées sont celles du modèle, et non des observations</translation>
    </message>
    <message>
        <source>Assumed index</source>
        <translation>Indice supposé</translation>
    </message>
    <message>
        <source>The selectivity of {} was not used: it is for other ages than the model&apos;s.</source>
        <translation>La sélectivité de {} n’a pas été utilisée : elle porte sur d’autres âges que ceux du modèle.</translation>
    </message>
    <message>
        <source>{} was taken to have no result in {}, where it is zero or lacks most ages.</source>
        <translation>{} a été considéré comme sans résultat en {}, où il est nul ou privé de la plupart des âges.</translation>
    </message>
    <message>
        <source>Index {}</source>
        <translation>Indice {}</translation>
    </message>
    <message>
        <source>Not projected, being too short or no longer running: {}.</source>
        <translation>Séries non projetées, car trop courtes ou interrompues&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Not projected, as {} others tell more: {}.</source>
        <translation>Séries non projetées, car {} autres sont plus informatives&#xa0;: {}.</translation>
    </message>
    <message>
        <source>The future of {}</source>
        <translation>L’avenir de {}</translation>
    </message>
    <message>
        <source>a result every {} years from {}, as of late</source>
        <translation>un résultat tous les {} ans à partir de {}, comme ces derniers temps</translation>
    </message>
    <message>
        <source>The indices&apos; error</source>
        <translation>L’erreur des indices</translation>
    </message>
    <message>
        <source>from their residuals about this history</source>
        <translation>d’après leurs résidus par rapport à cet historique</translation>
    </message>
    <message>
        <source>There is no total catch to check the units against: numbers × weight was taken to be in the unit of biomass.</source>
        <translation>Faute de captures totales pour vérifier les unités, le produit effectifs × poids est supposé être dans l’unité de la biomasse.</translation>
    </message>
    <message>
        <source>single fish, or the weights in grams</source>
        <translation>unités, ou les poids en grammes</translation>
    </message>
    <message>
        <source>The catch at age in {} was scaled, year by year, to weigh as much as {}.</source>
        <translation>Les captures à l’âge de {} ont été ajustées, année par année, pour peser autant que {}.</translation>
    </message>
    <message>
        <source>millions</source>
        <translation>millions</translation>
    </message>
    <message>
        <source>{} is about {:,g} times {}, as if the numbers were in {}. They were multiplied by {:,g}.</source>
        <translation>{} vaut environ {:,g} fois {}, comme si les effectifs étaient en {}. Ils ont été multipliés par {:,g}.</translation>
    </message>
    <message>
        <source>The weight caught, by {},</source>
        <translation>Le poids capturé, selon {},</translation>
    </message>
    <message>
        <source>it has no catch in the years of the history.</source>
        <translation>il n’a aucune capture dans les années de l’historique.</translation>
    </message>
    <message>
        <source>Discards could explain it; the study&apos;s catches are numbers × weight.</source>
        <translation>Les rejets pourraient l’expliquer; les captures de l’étude sont les effectifs × le poids.</translation>
    </message>
    <message>
        <source>Check of units</source>
        <translation>Vérification des unités</translation>
    </message>
    <message>
        <source>catch numbers × weight is typically {:.3g} times {}</source>
        <translation>le produit captures en nombre × poids vaut en général {:.3g} fois {}</translation>
    </message>
    <message>
        <source>on</source>
        <translation>activé</translation>
    </message>
    <message>
        <source>{} in {} from {} to {}</source>
        <translation>{} en {} de {} à {}</translation>
    </message>
    <message>
        <source>changed in {} cells</source>
        <translation>modifié dans {} cellules</translation>
    </message>
    <message>
        <source>replaced</source>
        <translation>remplacé</translation>
    </message>
    <message>
        <source>the formula of {} has a parameter called {}</source>
        <translation>la formule de {} a un paramètre nommé {}</translation>
    </message>
    <message>
        <source>agreed only</source>
        <translation>valeur convenue seulement</translation>
    </message>
    <message>
        <source>added as {}</source>
        <translation>ajouté comme {}</translation>
    </message>
    <message>
        <source>from {} to {}</source>
        <translation>de {} à {}</translation>
    </message>
    <message>
        <source>{} is {}, so nothing is a multiple of it</source>
        <translation>{} vaut {}; rien ne peut donc en être un multiple</translation>
    </message>
    <message>
        <source>{} cannot be deleted, because it is used by: {}.</source>
        <translation>Impossible de supprimer {}, qui est utilisé par&#xa0;: {}.</translation>
    </message>
    <message>
        <source>deleted; it was {}</source>
        <translation>supprimé; il valait {}</translation>
    </message>
    <message>
        <source>{} is all that the reference set has; add another model to it first</source>
        <translation>{} est le seul modèle de l’ensemble de référence; ajoutez-y d’abord un autre modèle</translation>
    </message>
    <message>
        <source>its stock-recruit curve is not given by steepness</source>
        <translation>sa courbe stock-recrutement n’est pas définie par la pente à l’origine</translation>
    </message>
    <message>
        <source>the model has none to multiply</source>
        <translation>le modèle n’en a pas à multiplier</translation>
    </message>
    <message>
        <source>a grid needs from 1 to {} models, and would have {}</source>
        <translation>une grille doit compter de 1 à {} modèles, et celle-ci en aurait {}</translation>
    </message>
    <message>
        <source>{} with {}</source>
        <translation>{} avec {}</translation>
    </message>
    <message>
        <source>A grid on {}</source>
        <translation>Une grille sur {}</translation>
    </message>
    <message>
        <source>{} is the reference set; make another the reference first</source>
        <translation>{} est l’ensemble de référence; désignez-en d’abord un autre</translation>
    </message>
    <message>
        <source>no history that fits the data has enough fish for the catch of {}</source>
        <translation>aucun historique ajusté aux données n’a assez de poissons pour les captures de {}</translation>
    </message>
    <message>
        <source>the age-structured fit did not converge: {}</source>
        <translation>l’ajustement structuré par âge n’a pas convergé&#xa0;: {}</translation>
    </message>
    <message>
        <source>the fit needs some catch, and every value is zero</source>
        <translation>l’ajustement exige des captures, et toutes les valeurs sont nulles</translation>
    </message>
    <message>
        <source>most of the bootstrap fits did not converge</source>
        <translation>la plupart des ajustements bootstrap n’ont pas convergé</translation>
    </message>
    <message>
        <source>{} of the {} bootstrap fits did not converge and were left out, so the draws may understate the uncertainty.</source>
        <translation>{} des {} ajustements bootstrap n’ont pas convergé et ont été écartés; les tirages peuvent donc sous-estimer l’incertitude.</translation>
    </message>
    <message>
        <source>the Beverton-Holt fit did not converge</source>
        <translation>l’ajustement de Beverton-Holt n’a pas convergé</translation>
    </message>
    <message>
        <source>the {} curve does not fit these data: {}</source>
        <translation>la courbe {} ne s’ajuste pas à ces données&#xa0;: {}</translation>
    </message>
    <message>
        <source>The stock-recruit fit ended at a limit: the data do not show at what spawning biomass recruitment falls.</source>
        <translation>L’ajustement stock-recrutement a atteint une limite : les données ne montrent pas à quelle biomasse reproductrice le recrutement diminue.</translation>
    </message>
    <message>
        <source>The stock-recruit fit ended at a limit: the data do not show where recruitment levels off, so reference points are unreliable.</source>
        <translation>L’ajustement stock-recrutement a atteint une limite : les données ne montrent pas où le recrutement plafonne; les points de référence sont donc peu fiables.</translation>
    </message>
    <message>
        <source>a VPA needs the sexes together, three ages below any plus group, and six years</source>
        <translation>une APV exige des sexes regroupés, trois âges sous l’éventuel groupe plus et six années</translation>
    </message>
    <message>
        <source>a VPA needs some catch, and every value is zero</source>
        <translation>une APV exige des captures, et toutes les valeurs sont nulles</translation>
    </message>
    <message>
        <source>no index has {} values above zero in {}–{} at the ages of the catch</source>
        <translation>aucun indice n’a {} valeurs supérieures à zéro en {}–{} aux âges des captures</translation>
    </message>
    <message>
        <source>the VPA did not converge; the indices may contradict the catches</source>
        <translation>l’APV n’a pas convergé; les indices contredisent peut-être les captures</translation>
    </message>
    <message>
        <source>The VPA&apos;s F is above {:g}, or at the oldest age is held at a limit, in {}. The data do not settle the numbers there.</source>
        <translation>Le F de l’APV dépasse {:g}, ou est retenu à une limite à l’âge le plus élevé, en {}. Les données n’y déterminent pas les effectifs.</translation>
    </message>
    <message>
        <source>The fitted power is held at a limit, {:g} or {:g}, for {}.</source>
        <translation>La puissance ajustée est retenue à une limite, {:g} ou {:g}, pour {}.</translation>
    </message>
    <message>
        <source> (did you mean &apos;{}&apos;?)</source>
        <translation> (vouliez-vous dire «&#xa0;{}&#xa0;»?)</translation>
    </message>
    <message>
        <source>the choices are {}</source>
        <translation>les choix sont {}</translation>
    </message>
    <message>
        <source>none is defined</source>
        <translation>aucun choix n’est défini</translation>
    </message>
    <message>
        <source>there is no {} &apos;{}&apos;{}; {}</source>
        <translation>{} «&#xa0;{}&#xa0;» introuvable{}; {}</translation>
    </message>
    <message>
        <source>ASAP counts its age classes from 1, whatever their true ages.</source>
        <translation>ASAP numérote ses classes d’âge à partir de 1, quel que soit leur âge réel.</translation>
    </message>
    <message>
        <source>fitted catch</source>
        <translation>captures ajustées</translation>
    </message>
    <message>
        <source>The catch is the one that ASAP fitted, which can differ from the reported catch.</source>
        <translation>Les captures sont celles qu’ASAP a ajustées, qui peuvent différer des captures déclarées.</translation>
    </message>
    <message>
        <source>ASAP&apos;s own stock-recruit curve is not taken.</source>
        <translation>La courbe stock-recrutement d’ASAP n’est pas reprise.</translation>
    </message>
    <message>
        <source>assessment&apos;s unit</source>
        <translation>unité de l’évaluation</translation>
    </message>
    <message>
        <source>ASAP weights its mean F by numbers or biomass; here it is a plain mean.</source>
        <translation>ASAP pondère son F moyen par les effectifs ou la biomasse; ici, c’est une moyenne simple.</translation>
    </message>
    <message>
        <source>The stock weights are those at spawning; those of 1 January are left out.</source>
        <translation>Les poids du stock sont ceux au moment du frai; ceux du 1er&#xa0;janvier sont omis.</translation>
    </message>
    <message>
        <source>The report does not give maturity apart from spawning output, so every age that spawns counts as mature. The spawning output is not affected.</source>
        <translation>Le rapport ne distingue pas la maturité de la production reproductrice; tout âge qui fraie est donc considéré comme mature. La production reproductrice n’en est pas modifiée.</translation>
    </message>
    <message>
        <source>F of {}</source>
        <translation>F de {}</translation>
    </message>
    <message>
        <source>retained fish</source>
        <translation>poissons conservés</translation>
    </message>
    <message>
        <source>dead discards</source>
        <translation>rejets morts</translation>
    </message>
    <message>
        <source>weight of retained fish</source>
        <translation>poids des poissons conservés</translation>
    </message>
    <message>
        <source>weight of dead discards</source>
        <translation>poids des rejets morts</translation>
    </message>
    <message>
        <source>Indices that ASAP did not fit are not in the file, and so are left out.</source>
        <translation>Les indices qu’ASAP n’a pas ajustés ne figurent pas dans le fichier et sont donc omis.</translation>
    </message>
    <message>
        <source>Each index is a total with ASAP&apos;s selectivity; its age composition, and any weights at age of its own, are left out.</source>
        <translation>Chaque indice est un total assorti de la sélectivité d’ASAP; sa composition par âge et ses éventuels poids à l’âge sont omis.</translation>
    </message>
    <message>
        <source>Catchability changes with time in ASAP, but is taken to be constant.</source>
        <translation>La capturabilité varie dans le temps dans ASAP, mais elle est supposée constante.</translation>
    </message>
    <message>
        <source>{} has no values, and is left out.</source>
        <translation>L’indice {} n’a aucune valeur et est omis.</translation>
    </message>
    <message>
        <source>{} has the selectivity of fleet {:g} in the last year.</source>
        <translation>{} a la sélectivité de la flottille {:g} de la dernière année.</translation>
    </message>
    <message>
        <source>{} is of the year&apos;s mean abundance, and is placed at mid-year.</source>
        <translation>L’indice {} porte sur l’abondance moyenne de l’année et est placé en milieu d’année.</translation>
    </message>
    <message>
        <source>control.parms$index.month: {:g} is not a month</source>
        <translation>control.parms$index.month&#xa0;: {:g} n’est pas un mois</translation>
    </message>
    <message>
        <source>index.sel, {}</source>
        <translation>index.sel, {}</translation>
    </message>
    <message>
        <source>{} is a document or a picture; copy its tables into CSV files or a workbook</source>
        <translation>{} est un document ou une image; copiez ses tableaux dans des fichiers CSV ou un classeur</translation>
    </message>
    <message>
        <source>{} is an archive; unpack it, and choose the folder</source>
        <translation>{} est une archive; décompressez-la et choisissez le dossier</translation>
    </message>
    <message>
        <source>{} is a database or a binary data set; write its tables as CSV files</source>
        <translation>{} est une base de données ou un jeu de données binaire; écrivez ses tableaux en fichiers CSV</translation>
    </message>
    <message>
        <source>{} is ASAP&apos;s input; choose the .rdat file that the run wrote</source>
        <translation>{} est le fichier d’entrée d’ASAP; choisissez le fichier .rdat produit par le calcul</translation>
    </message>
    <message>
        <source>{} is ASAP&apos;s printed report; choose the .rdat file that the run wrote</source>
        <translation>{} est le rapport imprimé d’ASAP; choisissez le fichier .rdat écrit par l’exécution</translation>
    </message>
    <message>
        <source>{} is the input or the printed report of NOAA&apos;s VPA; choose the .rdat file that the run wrote</source>
        <translation>{} est l’entrée ou le rapport imprimé de l’APV de la NOAA; choisissez le fichier .rdat écrit par l’exécution</translation>
    </message>
    <message>
        <source>{} is AGEPRO&apos;s report, or an input from before version 4; choose an .INP file of version 4</source>
        <translation>{} est le rapport d’AGEPRO, ou un fichier d’entrée antérieur à la version 4; choisissez un fichier .INP de la version 4</translation>
    </message>
    <message>
        <source>{} is an input of Stock Synthesis; choose the Report.sso that the run wrote</source>
        <translation>{} est une entrée de Stock Synthesis; choisissez le Report.sso écrit par l’exécution</translation>
    </message>
    <message>
        <source>{} is SAM&apos;s configuration; choose the fit, as R saved it, or the folder of data</source>
        <translation>{} est la configuration de SAM; choisissez l’ajustement enregistré par R, ou le dossier des données</translation>
    </message>
    <message>
        <source>{} holds the parameters of an ADMB run; choose its Report.sso or .rdat, or tables of its numbers and F at age</source>
        <translation>{} contient les paramètres d’une exécution d’ADMB; choisissez son Report.sso ou son .rdat, ou des tableaux de ses effectifs et de F à l’âge</translation>
    </message>
    <message>
        <source>{} is an R script, and is never run; choose the files that it writes</source>
        <translation>{} est un script R, qui n’est jamais exécuté; choisissez les fichiers qu’il écrit</translation>
    </message>
    <message>
        <source>{}: cannot be read: {}</source>
        <translation>{}&#xa0;: lecture impossible&#xa0;: {}</translation>
    </message>
    <message>
        <source>{} has over {} files; choose the ones to read</source>
        <translation>{} contient plus de {} fichiers; choisissez ceux à lire</translation>
    </message>
    <message>
        <source>{} has several assessments; choose one of {}</source>
        <translation>{} contient plusieurs évaluations; choisissez parmi {}</translation>
    </message>
    <message>
        <source>the folder&apos;s tables give it.</source>
        <translation>les tableaux du dossier le donnent.</translation>
    </message>
    <message>
        <source>only the indices are taken from the tables beside a fit.</source>
        <translation>seuls les indices sont tirés des tableaux qui accompagnent un ajustement.</translation>
    </message>
    <message>
        <source>{} has no assessment file or table that can be read</source>
        <translation>{} ne contient aucun fichier d’évaluation ni tableau lisible</translation>
    </message>
    <message>
        <source>Not read, since the assessment is in other files: {}. Add one by name to use it.</source>
        <translation>Non lus, car l’évaluation est dans d’autres fichiers : {}. Ajoutez-en un par son nom pour l’utiliser.</translation>
    </message>
    <message>
        <source>{} lists {}, which is absent or not a Lowestoft file.</source>
        <translation>{} mentionne {}, qui est introuvable ou n’est pas un fichier Lowestoft.</translation>
    </message>
    <message>
        <source>{} are each the index of a set; choose one of them</source>
        <translation>les fichiers {} sont chacun l’index d’un jeu de fichiers; choisissez-en un</translation>
    </message>
    <message>
        <source>another file of tuning fleets was used.</source>
        <translation>un autre fichier de flottilles de réglage a été utilisé.</translation>
    </message>
    <message>
        <source>{} was chosen instead.</source>
        <translation>{} a été choisi à sa place.</translation>
    </message>
    <message>
        <source>Not used, since another index file lists them: {}.</source>
        <translation>Non utilisés, car un autre fichier d’index les énumère : {}.</translation>
    </message>
    <message>
        <source>Not used: {}.</source>
        <translation>Fichiers non utilisés&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Also used, though not in {}: {}.</source>
        <translation>Fichiers également utilisés, bien qu’absents de {}&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{}, line {}: {}</source>
        <translation>{}, ligne {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>{} ends before {}</source>
        <translation>{} se termine avant {}</translation>
    </message>
    <message>
        <source>its first and last {}</source>
        <translation>ses bornes de début et de fin ({})</translation>
    </message>
    <message>
        <source>a first and a last {} are needed, at most {:,} apart</source>
        <translation>il faut une borne de début et une de fin ({}), distantes d’au plus {:,}</translation>
    </message>
    <message>
        <source>{} has {} values, and needs {}</source>
        <translation>{} a {} valeurs, et il en faut {}</translation>
    </message>
    <message>
        <source>value {} of {}: {}</source>
        <translation>valeur {} de {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>{} has more values in a row than its ages call for, from line {}; the surplus was not used.</source>
        <translation>{} a plus de valeurs par ligne que ses âges n’en demandent, à partir de la ligne {}; l’excédent n’a pas été utilisé.</translation>
    </message>
    <message>
        <source>the row for {}</source>
        <translation>la ligne de {}</translation>
    </message>
    <message>
        <source>its type code</source>
        <translation>son code de type</translation>
    </message>
    <message>
        <source>year</source>
        <translation>année</translation>
    </message>
    <message>
        <source>age</source>
        <translation>âge</translation>
    </message>
    <message>
        <source>its layout code</source>
        <translation>son code de disposition</translation>
    </message>
    <message>
        <source>the row of values</source>
        <translation>la ligne de valeurs</translation>
    </message>
    <message>
        <source>the value</source>
        <translation>la valeur</translation>
    </message>
    <message>
        <source>the series</source>
        <translation>la série</translation>
    </message>
    <message>
        <source>the layout code must be 1, 2, 3 or 5, not {}</source>
        <translation>le code de disposition doit être 1, 2, 3 ou 5, et non {}</translation>
    </message>
    <message>
        <source>{} has more rows than its years {}–{}, from line {}; the surplus was not used.</source>
        <translation>{} a plus de lignes que d’années ({}–{}), à partir de la ligne {}; l’excédent n’a pas été utilisé.</translation>
    </message>
    <message>
        <source>a fleet&apos;s name</source>
        <translation>le nom d’une flottille</translation>
    </message>
    <message>
        <source>the timing of {}</source>
        <translation>le moment de {}</translation>
    </message>
    <message>
        <source>a survey&apos;s start and end must be shares of the year, from 0 to 1</source>
        <translation>le début et la fin d’un relevé doivent être des fractions de l’année, de 0 à 1</translation>
    </message>
    <message>
        <source>its ages</source>
        <translation>ses âges</translation>
    </message>
    <message>
        <source>spawning biomass</source>
        <translation>biomasse reproductrice</translation>
    </message>
    <message>
        <source>fished biomass</source>
        <translation>biomasse exploitée</translation>
    </message>
    <message>
        <source>{} has a negative age, and was taken to be an index of {}.</source>
        <translation>La série {} a un âge négatif et a été traitée comme un indice de {}.</translation>
    </message>
    <message>
        <source>its number of fleets</source>
        <translation>son nombre de flottilles</translation>
    </message>
    <message>
        <source>this fleet has more rows than years</source>
        <translation>cette flottille a plus de lignes que d’années</translation>
    </message>
    <message>
        <source>a first and a last year are needed</source>
        <translation>il faut une première et une dernière année</translation>
    </message>
    <message>
        <source>landings + discards</source>
        <translation>débarquements + rejets</translation>
    </message>
    <message>
        <source>Landings and discards were added to make the catch at age.</source>
        <translation>Les débarquements et les rejets ont été additionnés pour donner les captures à l’âge.</translation>
    </message>
    <message>
        <source>The landings at age stand for the catch.</source>
        <translation>Les débarquements à l’âge tiennent lieu de captures.</translation>
    </message>
    <message>
        <source>The weights of the landings stand for those of the discards too.</source>
        <translation>Les poids des débarquements servent aussi pour les rejets.</translation>
    </message>
    <message>
        <source>landings, from {}</source>
        <translation>débarquements, d’après {}</translation>
    </message>
    <message>
        <source>discards, from {}</source>
        <translation>rejets, d’après {}</translation>
    </message>
    <message>
        <source>the files do not divide the catch at age into landings and discards.</source>
        <translation>les fichiers ne divisent pas les captures à l’âge en débarquements et en rejets.</translation>
    </message>
    <message>
        <source>total discards serve only to make a total catch, where none is given.</source>
        <translation>les rejets totaux ne servent qu’à former les captures totales, si elles manquent.</translation>
    </message>
    <message>
        <source>{} already gives the same.</source>
        <translation>{} donne déjà la même chose.</translation>
    </message>
    <message>
        <source>{} is used instead, and the two differ in {}.</source>
        <translation>{} est utilisé à sa place, et les deux diffèrent en {}.</translation>
    </message>
    <message>
        <source>{} is used instead, and the two differ.</source>
        <translation>{} est utilisé à sa place, et les deux diffèrent.</translation>
    </message>
    <message>
        <source>you set it aside.</source>
        <translation>vous l’avez écarté.</translation>
    </message>
    <message>
        <source>This file is the result of a NOAA Toolbox VPA, not of ASAP.</source>
        <translation>Ce fichier est le résultat d’une APV de la NOAA Toolbox, et non d’ASAP.</translation>
    </message>
    <message>
        <source>Fish of age 0 are made immature, which lowers the spawning biomass.</source>
        <translation>Les poissons d’âge 0 sont traités comme immatures, ce qui réduit la biomasse reproductrice.</translation>
    </message>
    <message>
        <source>The bootstrap&apos;s results are left out.</source>
        <translation>Les résultats du bootstrap sont omis.</translation>
    </message>
    <message>
        <source>the columns of surveyspec differ in length</source>
        <translation>les colonnes de surveyspec sont de longueurs différentes</translation>
    </message>
    <message>
        <source>The file has no values for the series that the VPA did not use: {}.</source>
        <translation>Le fichier n’a pas de valeurs pour les séries que l’APV n’a pas utilisées&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{} (series {})</source>
        <translation>{} (série {})</translation>
    </message>
    <message>
        <source>Indices of the year&apos;s mean abundance are placed at mid-year.</source>
        <translation>Les indices de l’abondance moyenne de l’année sont placés en milieu d’année.</translation>
    </message>
    <message>
        <source>{} was taken to be an index.</source>
        <translation>La série {} a été traitée comme un indice.</translation>
    </message>
    <message>
        <source>{} is the only fleet, and stands for the whole.</source>
        <translation>{} est la seule flottille, et tient lieu du total.</translation>
    </message>
    <message>
        <source>{} were added together, and fish as one fleet.</source>
        <translation>Les séries {} ont été additionnées et forment une seule flottille.</translation>
    </message>
    <message>
        <source>{} were taken to be of one fleet each, and added to make the whole.</source>
        <translation>{} ont été pris pour une flottille chacun, et additionnés pour former le total.</translation>
    </message>
    <message>
        <source>{} has no value for {}, which was taken to mean no catch.</source>
        <translation>{} n’a pas de valeur pour {}, ce qui a été pris pour une absence de captures.</translation>
    </message>
    <message>
        <source>The sum of {}</source>
        <translation>La somme de {}</translation>
    </message>
    <message>
        <source>all the fleets take the weights in {}.</source>
        <translation>toutes les flottilles prennent les poids de {}.</translation>
    </message>
    <message>
        <source>these tables do not add up to {}.</source>
        <translation>la somme de ces tableaux ne donne pas {}.</translation>
    </message>
    <message>
        <source>{} were averaged by each fleet&apos;s catch, and all fleets take that mean.</source>
        <translation>La moyenne de {} a été pondérée par les captures de chaque flottille, et toutes prennent cette moyenne.</translation>
    </message>
    <message>
        <source>{} and the others</source>
        <translation>{} et les autres</translation>
    </message>
    <message>
        <source>{}: the timing must be a share of the year, from 0 to 1</source>
        <translation>{}&#xa0;: le moment doit être une fraction de l’année, de 0 à 1</translation>
    </message>
    <message>
        <source>{} is a harvest rate (hr); give instantaneous F (f)</source>
        <translation>{} est un taux d’exploitation (hr); donnez le F instantané (f)</translation>
    </message>
    <message>
        <source>{} was taken to be in percent.</source>
        <translation>Les valeurs de {} ont été traitées comme des pourcentages.</translation>
    </message>
    <message>
        <source>{} holds length frequencies, which only annual advice reads</source>
        <translation>{} contient des fréquences de longueur, que seul l’avis annuel lit</translation>
    </message>
    <message>
        <source>{}: there are no numbers below the header</source>
        <translation>{}&#xa0;: il n’y a aucun nombre sous l’en-tête</translation>
    </message>
    <message>
        <source>the text stops in the middle of the data; the file is cut off</source>
        <translation>le texte s’arrête au milieu des données; le fichier est tronqué</translation>
    </message>
    <message>
        <source>a quotation is never closed; the file is damaged or cut off</source>
        <translation>un guillemet n’est jamais refermé; le fichier est endommagé ou tronqué</translation>
    </message>
    <message>
        <source>expected {}, but found {!r}</source>
        <translation>il fallait {}, mais on trouve {!r}</translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation>la fin du fichier</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>une valeur</translation>
    </message>
    <message>
        <source>{!r} is not a value</source>
        <translation>{!r} n’est pas une valeur</translation>
    </message>
    <message>
        <source>the end of a range</source>
        <translation>la fin d’une plage</translation>
    </message>
    <message>
        <source>the ranges hold more than {:,} values</source>
        <translation>les plages contiennent plus de {:,} valeurs</translation>
    </message>
    <message>
        <source>{}(…) is R code, and only data can be read</source>
        <translation>{}(…) est du code R, et seules des données peuvent être lues</translation>
    </message>
    <message>
        <source>the data are nested more than {} deep</source>
        <translation>les données sont imbriquées sur plus de {} niveaux</translation>
    </message>
    <message>
        <source>{}(…) can be read only with length 0</source>
        <translation>{}(…) n’est lisible qu’avec une longueur de 0</translation>
    </message>
    <message>
        <source>a comma or a closing bracket</source>
        <translation>une virgule ou une parenthèse fermante</translation>
    </message>
    <message>
        <source>structure() holds no data</source>
        <translation>structure() ne contient aucune donnée</translation>
    </message>
    <message>
        <source>; it was written by {}</source>
        <translation>; il a été écrit par {}</translation>
    </message>
    <message>
        <source>this is an R dump, but not the results of ASAP 3 or of the NOAA Toolbox VPA{}</source>
        <translation>ce fichier est un export de R, mais pas un résultat d’ASAP 3 ni de l’APV de la NOAA Toolbox{}</translation>
    </message>
    <message>
        <source>The file states no units; thousands of fish, kilograms and tonnes are supposed.</source>
        <translation>Le fichier n’indique aucune unité; on suppose des milliers de poissons, des kilogrammes et des tonnes.</translation>
    </message>
    <message>
        <source>{} does not match the other years, ages or fleets</source>
        <translation>{} ne concorde pas avec les autres années, âges ou flottilles</translation>
    </message>
    <message>
        <source>{} is missing</source>
        <translation>il manque {}</translation>
    </message>
    <message>
        <source>{} is past the limit on size. In R, save the stock in a file of its own, with fewer iterations if need be</source>
        <translation>{} dépasse la limite de taille. Dans R, enregistrez le stock dans un fichier à part, avec moins d’itérations au besoin</translation>
    </message>
    <message>
        <source>{} must hold only numbers</source>
        <translation>{} ne doit contenir que des nombres</translation>
    </message>
    <message>
        <source>{} has {:,} values, not {:,}</source>
        <translation>{} a {:,} valeurs, et non {:,}</translation>
    </message>
    <message>
        <source>more lines must follow</source>
        <translation>d’autres lignes doivent suivre</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a number</source>
        <translation>«&#xa0;{}&#xa0;» n’est pas un nombre</translation>
    </message>
    <message>
        <source>{} values are needed, and there are {}</source>
        <translation>il faut {} valeurs, et il y en a {}</translation>
    </message>
    <message>
        <source>{} must be a whole number from {} to {}, not {:g}</source>
        <translation>{} doit être un nombre entier de {} à {}, et non {:g}</translation>
    </message>
    <message>
        <source> by </source>
        <translation> sur </translation>
    </message>
    <message>
        <source>not a matrix</source>
        <translation>autre chose qu’une matrice</translation>
    </message>
    <message>
        <source>{} must be a matrix of {} by {}, but is {}</source>
        <translation>{} doit être une matrice de {} sur {}, mais on trouve {}</translation>
    </message>
    <message>
        <source>nothing says what it holds.</source>
        <translation>rien n’indique son contenu.</translation>
    </message>
    <message>
        <source>by its name, it is not something that a model needs.</source>
        <translation>d’après son nom, un modèle n’en a pas besoin.</translation>
    </message>
    <message>
        <source>it has many negative values, as residuals or logarithms do.</source>
        <translation>il a beaucoup de valeurs négatives, comme des résidus ou des logarithmes.</translation>
    </message>
    <message>
        <source>there is no DEFINITIONS or TIME_SERIES section, so this is not a whole Report.sso, the one file of a Stock Synthesis run that can be read</source>
        <translation>il n’y a pas de section DEFINITIONS ou TIME_SERIES; ce n’est donc pas un Report.sso complet, le seul fichier lisible d’un calcul de Stock Synthesis</translation>
    </message>
    <message>
        <source>Stock Synthesis assessment</source>
        <translation>Évaluation Stock Synthesis</translation>
    </message>
    <message>
        <source>F from CATCH_AT_AGE</source>
        <translation>F d’après CATCH_AT_AGE</translation>
    </message>
    <message>
        <source>maturity</source>
        <translation>maturité</translation>
    </message>
    <message>
        <source>F before spawning</source>
        <translation>F avant le frai</translation>
    </message>
    <message>
        <source>M before spawning</source>
        <translation>M avant le frai</translation>
    </message>
    <message>
        <source>The {} seasons are merged into one step a year, with the same survival over the year.</source>
        <translation>Les {} saisons sont fusionnées en un seul pas annuel, avec la même survie sur l’année.</translation>
    </message>
    <message>
        <source>areas</source>
        <translation>zones</translation>
    </message>
    <message>
        <source>The years before year 1 are left out.</source>
        <translation>Les années antérieures à l’année 1 sont omises.</translation>
    </message>
    <message>
        <source>growth patterns</source>
        <translation>patrons de croissance</translation>
    </message>
    <message>
        <source>settlement times</source>
        <translation>moments d’établissement</translation>
    </message>
    <message>
        <source>platoons</source>
        <translation>sous-groupes de croissance</translation>
    </message>
    <message>
        <source>The {} {} are merged: numbers are summed, and biology is averaged.</source>
        <translation>Fusion des {} {}&#xa0;: les effectifs sont additionnés, et les paramètres biologiques, moyennés.</translation>
    </message>
    <message>
        <source>The fish change sex (hermaphroditism), so the two sexes are merged into one. The sex ratio at each age then no longer responds to fishing.</source>
        <translation>Les poissons changent de sexe (hermaphrodisme); les deux sexes sont donc fusionnés. Le rapport des sexes à chaque âge ne réagit alors plus à la pêche.</translation>
    </message>
    <message>
        <source>Females are {:.1%} of the last year&apos;s recruits, but will be {:.1%} of future ones, as in the unfished stock.</source>
        <translation>Les femelles forment {:.1%} des recrues de la dernière année, mais formeront {:.1%} des recrues futures, comme dans le stock non exploité.</translation>
    </message>
    <message>
        <source>The landings of {} differ from the stated ones by {:.0%} of the catch, since the report does not give the weights of retained fish.</source>
        <translation>Les débarquements de {} s’écartent de ceux du rapport de {:.0%} des captures, car celui-ci ne donne pas le poids des poissons conservés.</translation>
    </message>
    <message>
        <source>The assessment takes the catch at mid-season; F is set to give the same survival.</source>
        <translation>L’évaluation prélève les captures à la mi-saison; F est fixé de façon à donner la même survie.</translation>
    </message>
    <message>
        <source>Stock Synthesis {!s} assessment</source>
        <translation>Évaluation Stock Synthesis {!s}</translation>
    </message>
    <message>
        <source>Recruits settle during the year, but are counted at the start of it, at age {}; unfished recruitment is counted in the same way.</source>
        <translation>Les recrues s’établissent en cours d’année, mais sont comptées au début de celle-ci, à l’âge {}; le recrutement sans pêche est compté de la même façon.</translation>
    </message>
    <message>
        <source>This is a retrospective run, which fitted no data after {:g}.</source>
        <translation>Il s’agit d’un calcul rétrospectif, qui n’a ajusté aucune donnée après {:g}.</translation>
    </message>
    <message>
        <source>The survivors of {} differ from the next year&apos;s numbers by {:.0%}: the assessment has a process that is not represented.</source>
        <translation>Les survivants de {} diffèrent de {:.0%} des effectifs de l’année suivante&#xa0;: l’évaluation comporte un processus qui n’est pas représenté.</translation>
    </message>
    <message>
        <source>NUMBERS_AT_AGE has no fish below the oldest age</source>
        <translation>NUMBERS_AT_AGE n’a aucun poisson sous l’âge maximal</translation>
    </message>
    <message>
        <source>Fish of age 0 are made immature.</source>
        <translation>Les poissons d’âge 0 sont traités comme immatures.</translation>
    </message>
    <message>
        <source>TIME_SERIES states a dead catch in a year in which the ages give none</source>
        <translation>TIME_SERIES indique des captures mortes une année où les âges n’en donnent aucune</translation>
    </message>
    <message>
        <source>Catch weights are scaled, by up to {:.1%}, to give the stated dead catch.</source>
        <translation>Les poids des captures sont corrigés, d’au plus {:.1%}, pour donner les captures mortes indiquées.</translation>
    </message>
    <message>
        <source>{} has no columns of dead catch</source>
        <translation>{} n’a aucune colonne de captures mortes</translation>
    </message>
    <message>
        <source>{} must have one row for each area, year and season</source>
        <translation>{} doit avoir une ligne par zone, année et saison</translation>
    </message>
    <message>
        <source>{} gives no spawning biomass</source>
        <translation>{} ne donne aucune biomasse reproductrice</translation>
    </message>
    <message>
        <source>Deaths from predator fleets are counted as natural mortality.</source>
        <translation>Les morts dues aux flottilles de prédateurs sont comptées dans la mortalité naturelle.</translation>
    </message>
    <message>
        <source>DEFINITIONS: the time of spawning cannot be {!r}</source>
        <translation>DEFINITIONS&#xa0;: le moment du frai ne peut pas être {!r}</translation>
    </message>
    <message>
        <source>NUMBERS_AT_AGE has no such area, morph or season</source>
        <translation>NUMBERS_AT_AGE n’a pas cette zone, ce morphe ou cette saison</translation>
    </message>
    <message>
        <source>effort or fishing mortality</source>
        <translation>effort ou mortalité par pêche</translation>
    </message>
    <message>
        <source>recruitment deviations</source>
        <translation>écarts de recrutement</translation>
    </message>
    <message>
        <source>spawning biomass times recruitment deviations</source>
        <translation>biomasse reproductrice multipliée par les écarts de recrutement</translation>
    </message>
    <message>
        <source>a parameter&apos;s deviations, such as an environmental series</source>
        <translation>écarts d’un paramètre, comme une série environnementale</translation>
    </message>
    <message>
        <source>the fleet has no number</source>
        <translation>la flottille n’a pas de numéro</translation>
    </message>
    <message>
        <source>The report has no indices.</source>
        <translation>Le rapport ne contient aucun indice.</translation>
    </message>
    <message>
        <source>Index values outside the years of the assessment are left out.</source>
        <translation>Les valeurs d’indice hors des années de l’évaluation sont omises.</translation>
    </message>
    <message>
        <source>the model has no season {}</source>
        <translation>le modèle n’a pas de saison {}</translation>
    </message>
    <message>
        <source>Fleet {}</source>
        <translation>Flottille {}</translation>
    </message>
    <message>
        <source> season {}</source>
        <translation> saison {}</translation>
    </message>
    <message>
        <source> (fleet {})</source>
        <translation> (flottille {})</translation>
    </message>
    <message>
        <source>an unknown kind</source>
        <translation>type inconnu</translation>
    </message>
    <message>
        <source>{} is left out, because it is an index of {}.</source>
        <translation>L’indice {} est omis en raison de sa nature&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{} is left out, because it has no fitted values above zero.</source>
        <translation>L’indice {} est omis, car il n’a aucune valeur ajustée supérieure à zéro.</translation>
    </message>
    <message>
        <source>Values of {} that are not fitted, or not above 0, are left out.</source>
        <translation>Les valeurs de {} qui ne sont pas ajustées, ou pas supérieures à 0, sont omises.</translation>
    </message>
    <message>
        <source>The report gives no selectivity at age for {}.</source>
        <translation>Le rapport ne donne aucune sélectivité à l’âge pour {}.</translation>
    </message>
    <message>
        <source>{} is left out, because it selects no fish.</source>
        <translation>L’indice {} est omis, car il ne sélectionne aucun poisson.</translation>
    </message>
    <message>
        <source>{} is left out, because it is not fitted to abundance.</source>
        <translation>L’indice {} est omis, car il n’est pas ajusté à l’abondance.</translation>
    </message>
    <message>
        <source>The catchability of {} changes with time or abundance in the assessment, but is taken to be constant.</source>
        <translation>La capturabilité de {} varie avec le temps ou l’abondance dans l’évaluation, mais elle est supposée constante.</translation>
    </message>
    <message>
        <source>Values of {} in the same year are averaged.</source>
        <translation>Les valeurs de {} d’une même année sont remplacées par leur moyenne.</translation>
    </message>
    <message>
        <source>the ages are not those of NUMBERS_AT_AGE</source>
        <translation>les âges ne sont pas ceux de NUMBERS_AT_AGE</translation>
    </message>
    <message>
        <source>{} lacks ages of morph {} in season {}</source>
        <translation>dans {}, il manque des âges du morphe {} à la saison {}</translation>
    </message>
    <message>
        <source>{} must have 2 to {} ages, not {}</source>
        <translation>{} doit avoir de 2 à {} âges, et non {}</translation>
    </message>
    <message>
        <source>the ages of {} must run from 0 in steps of 1</source>
        <translation>les âges de {} doivent partir de 0, par pas de 1</translation>
    </message>
    <message>
        <source>{} has no rows for the years of the assessment</source>
        <translation>{} n’a aucune ligne pour les années de l’évaluation</translation>
    </message>
    <message>
        <source>{} runs from {} to {}, but there can be {:,} years, up to {}</source>
        <translation>{} va de {} à {}, mais il peut y avoir {:,} années, jusqu’en {}</translation>
    </message>
    <message>
        <source>the sexes of {} must be 1, or 1 and 2</source>
        <translation>les sexes de {} doivent être 1, ou 1 et 2</translation>
    </message>
    <message>
        <source>{} has no row for {}, season {}, area {}, morph {}</source>
        <translation>{} n’a pas de ligne pour {}, saison {}, zone {}, morphe {}</translation>
    </message>
    <message>
        <source>DEFINITIONS must give Season_Durations for {} seasons</source>
        <translation>DEFINITIONS doit donner Season_Durations pour {} saisons</translation>
    </message>
    <message>
        <source>the model treats seasons as years (each step lasts {:g} of a year), which cannot be made into an annual model; give tables of its yearly catch and indices instead, or of its numbers and F by year and age</source>
        <translation>le modèle traite les saisons comme des années (chaque pas dure {:g}&#xa0;an), ce qui ne peut pas être converti en modèle annuel; fournissez plutôt des tableaux de ses captures et indices annuels, ou de ses effectifs et de F par année et par âge</translation>
    </message>
    <message>
        <source>{} has no row for morph {} in season {}</source>
        <translation>{} n’a pas de ligne pour le morphe {} à la saison {}</translation>
    </message>
    <message>
        <source>The report has no weights by year, so the last year&apos;s are used throughout.</source>
        <translation>Le rapport n’a pas de poids par année; ceux de la dernière année servent donc pour toutes.</translation>
    </message>
    <message>
        <source>The report has no fecundity by year, so the last year&apos;s is used throughout.</source>
        <translation>Le rapport n’a pas de fécondité par année; celle de la dernière année sert donc pour toutes.</translation>
    </message>
    <message>
        <source>All males are mature, and {:.0%} of their weight counts as spawning output.</source>
        <translation>Tous les mâles sont matures, et {:.0%} de leur poids compte dans la production reproductrice.</translation>
    </message>
    <message>
        <source>The model has one sex, and counts {:.0%} of its spawning output as the females&apos; (Nsexes = -1).</source>
        <translation>Le modèle n’a qu’un sexe et attribue aux femelles {:.0%} de sa production reproductrice (Nsexes = -1).</translation>
    </message>
    <message>
        <source>constant recruitment</source>
        <translation>recrutement constant</translation>
    </message>
    <message>
        <source>a hockey stick</source>
        <translation>en bâton de hockey</translation>
    </message>
    <message>
        <source>the Ricker power curve</source>
        <translation>courbe de puissance de Ricker</translation>
    </message>
    <message>
        <source>Beverton-Holt by alpha and beta</source>
        <translation>Beverton-Holt selon alpha et bêta</translation>
    </message>
    <message>
        <source>The report does not give its stock-recruit curve.</source>
        <translation>Le rapport ne donne pas sa courbe stock-recrutement.</translation>
    </message>
    <message>
        <source>option {}</source>
        <translation>option {}</translation>
    </message>
    <message>
        <source>The assessment&apos;s stock-recruit curve ({}) is not taken.</source>
        <translation>La courbe stock-recrutement de l’évaluation ({}) n’est pas reprise.</translation>
    </message>
    <message>
        <source>PARAMETERS has no value for {}</source>
        <translation>PARAMETERS n’a pas de valeur pour {}</translation>
    </message>
    <message>
        <source>Steepness is moved from {:g} to {:g}, the nearest allowed.</source>
        <translation>La pente à l’origine passe de {:g} à {:g}, la valeur permise la plus proche.</translation>
    </message>
    <message>
        <source>The stock-recruit curve&apos;s flat top, above unfished biomass, is left out.</source>
        <translation>Le plateau de la courbe stock-recrutement, au-delà de la biomasse non exploitée, est omis.</translation>
    </message>
    <message>
        <source>Regimes and other changes in the stock-recruit curve are left out.</source>
        <translation>Les régimes et les autres changements de la courbe stock-recrutement sont omis.</translation>
    </message>
    <message>
        <source>the stock-recruit curve</source>
        <translation>la courbe stock-recrutement</translation>
    </message>
    <message>
        <source>there is no value in a column called {}</source>
        <translation>il n’y a aucune valeur dans une colonne nommée {}</translation>
    </message>
    <message>
        <source>{} must be a whole number, not {!r}</source>
        <translation>{} doit être un nombre entier, et non {!r}</translation>
    </message>
    <message>
        <source>{} cannot be {!r}</source>
        <translation>{} ne peut pas être {!r}</translation>
    </message>
    <message>
        <source>there are {} values for {} columns</source>
        <translation>il y a {} valeurs pour {} colonnes</translation>
    </message>
    <message>
        <source>{!r} is not a number from 0 to 1e12</source>
        <translation>{!r} n’est pas un nombre de 0 à 1e12</translation>
    </message>
    <message>
        <source>there is no {} table; the file is cut off, or was written with reduced detail (set the detailed output in starter.ss to 1, and run the model again)</source>
        <translation>il n’y a pas de tableau {}; le fichier est tronqué ou a été écrit avec moins de détails (mettez la sortie détaillée à 1 dans starter.ss, puis relancez le modèle)</translation>
    </message>
    <message>
        <source>the file is cut off in {}</source>
        <translation>le fichier est tronqué dans {}</translation>
    </message>
    <message>
        <source>Fill in the sheets that you have data for, and leave the others empty.</source>
        <translation>Remplissez les feuilles pour lesquelles vous avez des données, et laissez les autres vides.</translation>
    </message>
    <message>
        <source>From an assessment: Numbers, Fishing mortality, Natural mortality, Maturity and the weights.</source>
        <translation>À partir d’une évaluation&#xa0;: Effectifs, Mortalité par pêche, Mortalité naturelle, Maturité et les poids.</translation>
    </message>
    <message>
        <source>For a VPA: Catch numbers, Index at age or Index total, Natural mortality, Maturity and the weights.</source>
        <translation>Pour une APV&#xa0;: Captures en nombre, Indice à l’âge ou Indice total, Mortalité naturelle, Maturité et les poids.</translation>
    </message>
    <message>
        <source>For a fit to totals alone: Total catch and Index total.</source>
        <translation>Pour un ajustement aux seuls totaux&#xa0;: Captures totales et Indice total.</translation>
    </message>
    <message>
        <source>Give numbers in thousands, weights in kg and total catches in tonnes.</source>
        <translation>Donnez les nombres en milliers, les poids en kg et les captures totales en tonnes.</translation>
    </message>
    <message>
        <source>One row is enough for a quantity that does not change with time.</source>
        <translation>Une seule ligne suffit pour une grandeur qui ne varie pas dans le temps.</translation>
    </message>
    <message>
        <source>Leave a missing value empty. For more indices, copy a sheet and keep Index in its name.</source>
        <translation>Laissez vide toute valeur manquante. Pour ajouter des indices, copiez une feuille et gardez Indice dans son nom.</translation>
    </message>
    <message>
        <source>Stock numbers at the start of each year</source>
        <translation>Effectifs du stock au début de chaque année</translation>
    </message>
    <message>
        <source>Fishing mortality</source>
        <translation>Mortalité par pêche</translation>
    </message>
    <message>
        <source>Instantaneous, for all fleets together</source>
        <translation>Instantanée, toutes flottilles confondues</translation>
    </message>
    <message>
        <source>Catch numbers</source>
        <translation>Captures en nombre</translation>
    </message>
    <message>
        <source>Landings and dead discards together</source>
        <translation>Débarquements et rejets morts réunis</translation>
    </message>
    <message>
        <source>Natural mortality</source>
        <translation>Mortalité naturelle</translation>
    </message>
    <message>
        <source>Instantaneous</source>
        <translation>Instantanée</translation>
    </message>
    <message>
        <source>From 0 to 1</source>
        <translation>De 0 à 1</translation>
    </message>
    <message>
        <source>At spawning time</source>
        <translation>Au moment du frai</translation>
    </message>
    <message>
        <source>In the catch</source>
        <translation>Dans les captures</translation>
    </message>
    <message>
        <source>Index at age</source>
        <translation>Indice à l’âge</translation>
    </message>
    <message>
        <source>In numbers</source>
        <translation>En nombre</translation>
    </message>
    <message>
        <source>Total catch</source>
        <translation>Captures totales</translation>
    </message>
    <message>
        <source>Index total</source>
        <translation>Indice total</translation>
    </message>
    <message>
        <source>a template needs 1 to {:,} years and 2 to {} ages</source>
        <translation>un gabarit doit compter de 1 à {:,} années et de 2 à {} âges</translation>
    </message>
    <message>
        <source>Read me</source>
        <translation>Lisez-moi</translation>
    </message>
    <message>
        <source>In weight</source>
        <translation>En poids</translation>
    </message>
    <message>
        <source>Timing, as a share of the year:</source>
        <translation>Moment, en fraction de l’année&#xa0;:</translation>
    </message>
    <message>
        <source>. Free some space, or save to another disk</source>
        <translation>. Libérez de l’espace ou enregistrez sur un autre disque</translation>
    </message>
    <message>
        <source>. It may be read-only, or open in another program; close it, or save elsewhere</source>
        <translation>. Le fichier est peut-être en lecture seule ou ouvert dans un autre programme; fermez-le ou enregistrez ailleurs</translation>
    </message>
    <message>
        <source>. Save elsewhere</source>
        <translation>. Enregistrez ailleurs</translation>
    </message>
    <message>
        <source>. {} is new, and could not be taken back</source>
        <translation>. {} est nouveau et n’a pas pu être rétabli</translation>
    </message>
    <message>
        <source>; the old one is kept as {}</source>
        <translation>; l’ancien est conservé sous le nom {}</translation>
    </message>
    <message>
        <source>{}: cannot be used as a folder: {}</source>
        <translation>{}&#xa0;: ne peut pas servir de dossier&#xa0;: {}</translation>
    </message>
    <message>
        <source>a formula has no saved value; recalculate the workbook in a spreadsheet, and save it</source>
        <translation>une formule n’a pas de valeur enregistrée; recalculez le classeur dans un tableur, puis enregistrez-le</translation>
    </message>
    <message>
        <source>in &apos;{}&apos; the comma could mark decimals or thousands; save the table without thousands separators, or with decimal points</source>
        <translation>dans «&#xa0;{}&#xa0;», la virgule peut marquer les décimales ou les milliers; enregistrez le tableau sans séparateur de milliers, ou avec des points décimaux</translation>
    </message>
    <message>
        <source>&apos;{:.40}&apos; is not a plain number</source>
        <translation>«&#xa0;{:.40}&#xa0;» n’est pas un simple nombre</translation>
    </message>
    <message>
        <source>{}: a study&apos;s files must be inside it, with / between folders</source>
        <translation>{}&#xa0;: les fichiers d’une étude doivent se trouver dans celle-ci, avec / entre les dossiers</translation>
    </message>
    <message>
        <source>{} is not in the study</source>
        <translation>{} n’est pas dans l’étude</translation>
    </message>
    <message>
        <source>{} cannot be read: {}</source>
        <translation>impossible de lire {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>{} is larger than the limit of {} MB</source>
        <translation>{} dépasse la limite de {}&#xa0;Mo</translation>
    </message>
    <message>
        <source>the study is larger than the limit of {} MB</source>
        <translation>l’étude dépasse la limite de {}&#xa0;Mo</translation>
    </message>
    <message>
        <source>{} is a link to a file outside the study</source>
        <translation>{} est un lien vers un fichier hors de l’étude</translation>
    </message>
    <message>
        <source>this is not a study file, or it is damaged</source>
        <translation>ce n’est pas un fichier d’étude, ou il est endommagé</translation>
    </message>
    <message>
        <source>cannot be read: {}</source>
        <translation>lecture impossible&#xa0;: {}</translation>
    </message>
    <message>
        <source>unpacked, it is larger than the limit of {} MB</source>
        <translation>une fois décompressé, le fichier dépasse la limite de {}&#xa0;Mo</translation>
    </message>
    <message>
        <source>{} is damaged or encrypted</source>
        <translation>le fichier {} est endommagé ou chiffré</translation>
    </message>
    <message>
        <source>{}, column {}: {}</source>
        <translation>{}, colonne {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>&apos;{:.40}&apos; is not a year</source>
        <translation>«&#xa0;{:.40}&#xa0;» n’est pas une année</translation>
    </message>
    <message>
        <source>{}: {} cells, where the header has {}</source>
        <translation>{}&#xa0;: {} cellules, alors que l’en-tête en a {}</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has a point, but decimals here use commas</source>
        <translation>«&#xa0;{}&#xa0;» contient un point, mais les décimales s’écrivent ici avec une virgule</translation>
    </message>
    <message>
        <source>{} was not used: it has no header of years or ages.</source>
        <translation>{} n’a pas servi, faute d’en-tête d’années ou d’âges.</translation>
    </message>
    <message>
        <source>{}: no header row has a &apos;year&apos; or &apos;age&apos; column and another, or a run of years or ages</source>
        <translation>{}&#xa0;: aucune ligne d’en-tête n’a une colonne «&#xa0;année&#xa0;» ou «&#xa0;âge&#xa0;» et une autre, ni une suite d’années ou d’âges</translation>
    </message>
    <message>
        <source>{} is a copy of {}. </source>
        <translation>{} est une copie de {}. </translation>
    </message>
    <message>
        <source>{} from {} to {}</source>
        <translation>{} de {} à {}</translation>
    </message>
    <message>
        <source>{}{} was edited: {}.</source>
        <translation>{}Modification de {}&#xa0;: {}.</translation>
    </message>
    <message>
        <source>; and more</source>
        <translation>; entre autres</translation>
    </message>
    <message>
        <source>{} was edited: {}.</source>
        <translation>Modification de {}&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{} is {} with {}.</source>
        <translation>{} correspond à {} avec&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{} (weight {:g})</source>
        <translation>{} (poids {:g})</translation>
    </message>
    <message>
        <source>; stress {}</source>
        <translation>; contrainte {}</translation>
    </message>
    <message>
        <source>Operating models: {}{}.</source>
        <translation>Modèles opérationnels&#xa0;: {}{}.</translation>
    </message>
    <message>
        <source>{} replicates each, seed {}, MSE Workbench {}.</source>
        <translation>{} réplicats chacun, graine {}, MSE Workbench {}.</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>L’étude</translation>
    </message>
    <message>
        <source>{}: column {} has numbers but no heading</source>
        <translation>{}&#xa0;: la colonne {} contient des nombres, mais n’a pas d’en-tête</translation>
    </message>
    <message>
        <source>{}: the heading of column {}, &apos;{:.40}&apos;, is not a year or an age</source>
        <translation>{} : l’en-tête de la colonne {}, « {:.40} », n’est ni une année ni un âge</translation>
    </message>
    <message>
        <source>values of {}</source>
        <translation>valeurs de {}</translation>
    </message>
    <message>
        <source>{} has {} {} ({}), which a model here cannot represent; combine them into one first</source>
        <translation>{} a {} {} ({}), ce qu’un modèle ne peut pas représenter ici; regroupez-les d’abord</translation>
    </message>
    <message>
        <source>&apos;{:.40}&apos; is not an age</source>
        <translation>«&#xa0;{:.40}&#xa0;» n’est pas un âge</translation>
    </message>
    <message>
        <source>seasons</source>
        <translation>saisons</translation>
    </message>
    <message>
        <source>year {}</source>
        <translation>année {}</translation>
    </message>
    <message>
        <source>age {}</source>
        <translation>âge {}</translation>
    </message>
    <message>
        <source>a second value for {}</source>
        <translation>une deuxième valeur pour {}</translation>
    </message>
    <message>
        <source>{}: the hidden rows {} were read, as part of the table.</source>
        <translation>{} : les lignes masquées {} ont été lues, car elles font partie du tableau.</translation>
    </message>
    <message>
        <source>{}: the hidden columns {} were read, as part of the table.</source>
        <translation>{} : les colonnes masquées {} ont été lues, car elles font partie du tableau.</translation>
    </message>
    <message>
        <source>{}, line {}</source>
        <translation>{}, ligne {}</translation>
    </message>
    <message>
        <source>{}, row {}</source>
        <translation>{}, ligne {}</translation>
    </message>
    <message>
        <source>{}: a table can have {:,} rows, {:,} columns or series, and {:,} values</source>
        <translation>{} : un tableau peut avoir {:,} lignes, {:,} colonnes ou séries, et {:,} valeurs</translation>
    </message>
    <message>
        <source>{}: unpacked, it is larger than the limit of {} MB</source>
        <translation>{}&#xa0;: une fois décompressé, le fichier dépasse la limite de {}&#xa0;Mo</translation>
    </message>
    <message>
        <source>{}: ods and xlsb workbooks are not read; save it as xlsx or CSV</source>
        <translation>{} : les classeurs ods et xlsb ne sont pas lus; enregistrez-le en xlsx ou en CSV</translation>
    </message>
    <message>
        <source>{}: this archive is not an xlsx workbook; save it as one</source>
        <translation>{}&#xa0;: cette archive n’est pas un classeur xlsx; enregistrez-la dans ce format</translation>
    </message>
    <message>
        <source>{}: sheet {} reaches row {:,} and column {:,}, and a workbook can span {:,} columns and {:,} cells. Delete any stray cells, or save the table as CSV</source>
        <translation>{} : la feuille {} atteint la ligne {:,} et la colonne {:,}, alors qu’un classeur peut couvrir {:,} colonnes et {:,} cellules. Supprimez les cellules isolées, ou enregistrez le tableau en CSV</translation>
    </message>
    <message>
        <source>it is hidden.</source>
        <translation>cette feuille est masquée.</translation>
    </message>
    <message>
        <source>{}: this workbook is damaged, or needs a password</source>
        <translation>{}&#xa0;: ce classeur est endommagé ou exige un mot de passe</translation>
    </message>
    <message>
        <source>{}, sheet {}</source>
        <translation>{}, feuille {}</translation>
    </message>
    <message>
        <source>{} is not valid TOML: {}</source>
        <translation>{} n’est pas du TOML valide&#xa0;: {}</translation>
    </message>
    <message>
        <source>{} must begin with format_version = {}</source>
        <translation>{} doit commencer par format_version = {}</translation>
    </message>
    <message>
        <source>it was saved by a newer MSE Workbench (format {}; this one reads up to {}). Update the application to open it</source>
        <translation>l’étude a été enregistrée par une version plus récente de MSE Workbench (format {}; celle-ci lit jusqu’au format {}). Mettez l’application à jour pour l’ouvrir</translation>
    </message>
    <message>
        <source>there is no such file or folder (the bundled studies are {})</source>
        <translation>ce fichier ou dossier n’existe pas (les études fournies sont {})</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>{} and {} are the percentiles at the interval&apos;s ends.</source>
        <translation>{} et {} sont les centiles aux bornes de l’intervalle.</translation>
    </message>
    <message>
        <source>Chances and shares of years are given here as fractions of 1.</source>
        <translation>Les probabilités et les proportions d’années sont données ici en fractions de 1.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Share of the pool</source>
        <translation>Part du regroupement</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>Exigence</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>{}: there are no rows below the header</source>
        <translation>{}&#xa0;: il n’y a aucune ligne sous l’en-tête</translation>
    </message>
    <message>
        <source>{}: one table is needed, and the sheets {} each have one</source>
        <translation>{}&#xa0;: il faut un seul tableau, et les feuilles {} en ont chacune un</translation>
    </message>
    <message>
        <source>{}: a table by year can have {:,} rows</source>
        <translation>{}&#xa0;: un tableau par année peut compter {:,} lignes</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a year</source>
        <translation>«&#xa0;{}&#xa0;» n’est pas une année</translation>
    </message>
    <message>
        <source>a second row for {}</source>
        <translation>une deuxième ligne pour {}</translation>
    </message>
    <message>
        <source>{}: one table of numbers is needed, with no draws</source>
        <translation>{}&#xa0;: il faut un seul tableau de nombres, sans tirages</translation>
    </message>
    <message>
        <source>{}: one table is needed, and this has {}</source>
        <translation>{}&#xa0;: il faut un seul tableau, et il y en a {}</translation>
    </message>
    <message>
        <source>{}: the columns must be draw, year and the ages</source>
        <translation>{}&#xa0;: les colonnes doivent être draw, year et les âges</translation>
    </message>
    <message>
        <source>{}: this is not a text file</source>
        <translation>{}&#xa0;: ce n’est pas un fichier texte</translation>
    </message>
    <message>
        <source>had some data missing, and used the rest</source>
        <translation>des données manquaient, et les autres ont été utilisées</translation>
    </message>
    <message>
        <source>met an index of zero, which made the indicator zero</source>
        <translation>un indice était nul, ce qui a rendu l’indicateur nul</translation>
    </message>
    <message>
        <source>had no data to use or gave no number, and kept the last TAC</source>
        <translation>faute de données ou de résultat chiffré, le dernier TAC a été maintenu</translation>
    </message>
    <message>
        <source>had a model fit that failed, and kept the last TAC</source>
        <translation>l’ajustement du modèle a échoué, et le dernier TAC a été maintenu</translation>
    </message>
    <message>
        <source>could not reach the target, and took the catch at the highest harvest allowed</source>
        <translation>n’ont pu atteindre la cible, et ont retenu la capture au taux d’exploitation maximal permis</translation>
    </message>
    <message>
        <source>in {:,} of {:,} futures, the stock could not supply the whole catch in some year</source>
        <translation>dans {:,} avenirs sur {:,}, le stock n’a pu fournir toute la capture une année au moins</translation>
    </message>
    <message>
        <source>in {:,} of {:,} futures, some year&apos;s catch and its recruits of age 0 do not quite agree</source>
        <translation>dans {:,} avenirs sur {:,}, la capture d’une année et ses recrues d’âge 0 ne concordent pas tout à fait</translation>
    </message>
    <message>
        <source>MSY is at the highest harvest allowed in {}</source>
        <translation>Le RMD se situe au taux d’exploitation maximal permis dans {}</translation>
    </message>
    <message>
        <source>{:,} of {:,} decisions {}</source>
        <translation>{:,} décision(s) sur {:,}&#xa0;: {}</translation>
    </message>
    <message>
        <source>“{}”</source>
        <translation>«&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>None was confirmed on fresh draws, because of {}; try more replicates.</source>
        <translation>Aucun n’a été confirmé sur de nouveaux tirages, à cause de {}; essayez avec plus de réplicats.</translation>
    </message>
    <message>
        <source>Each can be met, but not together: the nearest trial falls short on {}.</source>
        <translation>Chacun peut être atteint, mais pas tous ensemble&#xa0;: l’essai le plus proche n’atteint pas {}.</translation>
    </message>
    <message>
        <source>No trial clearly meets {}.</source>
        <translation>Aucun essai n’atteint nettement {}.</translation>
    </message>
    <message>
        <source>Some are too close to call, so more replicates may help.</source>
        <translation>Certains sont indécis; plus de réplicats pourraient aider.</translation>
    </message>
    <message>
        <source>a sweep takes one or two parameters</source>
        <translation>un balayage porte sur un ou deux paramètres</translation>
    </message>
    <message>
        <source>choose at least one parameter</source>
        <translation>choisissez au moins un paramètre</translation>
    </message>
    <message>
        <source>the range of {} must rise</source>
        <translation>la plage de {} doit être croissante</translation>
    </message>
    <message>
        <source>Procedures under {}</source>
        <translation>Procédures sous {}</translation>
    </message>
    <message>
        <source>{} under each operating model of {}</source>
        <translation>{} sous chaque modèle opérationnel de {}</translation>
    </message>
    <message>
        <source>1 is the procedure with the highest value.</source>
        <translation>1 désigne la procédure dont la valeur est la plus élevée.</translation>
    </message>
    <message>
        <source>1 is the procedure with the lowest value.</source>
        <translation>1 désigne la procédure dont la valeur est la plus faible.</translation>
    </message>
    <message>
        <source>{}, ranked</source>
        <translation>{}, par rang</translation>
    </message>
    <message>
        <source>summary</source>
        <translation>résumé</translation>
    </message>
    <message>
        <source>reached</source>
        <translation>cible atteinte</translation>
    </message>
    <message>
        <source>the nearest, as the statistic jumps over the target; more replicates may help</source>
        <translation>valeur la plus proche, car la statistique saute par-dessus la cible; ajouter des réplicats peut aider</translation>
    </message>
    <message>
        <source>out of reach: {} gives only {:.4g} to {:.4g}</source>
        <translation>hors de portée&#xa0;: {} ne donne que de {:.4g} à {:.4g}</translation>
    </message>
    <message>
        <source>procedure &apos;{}&apos;</source>
        <translation>procédure «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>the target must be a finite number</source>
        <translation>la cible doit être un nombre fini</translation>
    </message>
    <message>
        <source>{}: {}, at any value of {}</source>
        <translation>{}&#xa0;: {}, quelle que soit la valeur de {}</translation>
    </message>
    <message>
        <source>{} has no value in any replicate</source>
        <translation>{} n’a de valeur dans aucun réplicat</translation>
    </message>
    <message>
        <source>Constant catch</source>
        <translation>Captures constantes</translation>
    </message>
    <message>
        <source>Catch</source>
        <translation>Captures</translation>
    </message>
    <message>
        <source>The TAC for every year, whatever the data say.</source>
        <translation>Le TAC de chaque année, quelles que soient les données.</translation>
    </message>
    <message>
        <source>Zero catch</source>
        <translation>Captures nulles</translation>
    </message>
    <message>
        <source>Largest decrease</source>
        <translation>Réduction maximale</translation>
    </message>
    <message>
        <source>TAC = last TAC − D</source>
        <translation>TAC = dernier TAC − D</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Baisse</translation>
    </message>
    <message>
        <source>What is taken off the TAC at every decision.</source>
        <translation>Ce qui est retranché du TAC à chaque décision.</translation>
    </message>
    <message>
        <source>Damped trend</source>
        <translation>Tendance amortie</translation>
    </message>
    <message>
        <source>TAC = α × last TAC × (1 + D (1 − k2 (1 − w))), where D = (1 − w) k1 × trend</source>
        <translation>TAC = α × dernier TAC × (1 + D (1 − k2 (1 − w))), où D = (1 − w) k1 × tendance</translation>
    </message>
    <message>
        <source>Overall multiple</source>
        <translation>Multiple global</translation>
    </message>
    <message>
        <source>Multiplies the TAC at every decision. Lower is more cautious.</source>
        <translation>Multiplie le TAC à chaque décision. Une valeur plus faible est plus prudente.</translation>
    </message>
    <message>
        <source>Response to the trend</source>
        <translation>Réponse à la tendance</translation>
    </message>
    <message>
        <source>How strongly the TAC follows the trend of the index.</source>
        <translation>La force avec laquelle le TAC suit la tendance de l’indice.</translation>
    </message>
    <message>
        <source>Early carry-over</source>
        <translation>Report initial</translation>
    </message>
    <message>
        <source>The share of the last TAC that is kept in the early period. It is zero later.</source>
        <translation>La part du dernier TAC conservée pendant la période initiale. Elle est nulle ensuite.</translation>
    </message>
    <message>
        <source>Early damping</source>
        <translation>Amortissement initial</translation>
    </message>
    <message>
        <source>How much of a change is held back in the early period.</source>
        <translation>La part d’une variation qui n’est pas appliquée pendant la période initiale.</translation>
    </message>
    <message>
        <source>Middle damping</source>
        <translation>Amortissement médian</translation>
    </message>
    <message>
        <source>How much of a change is held back in the middle period. None is later.</source>
        <translation>La part d’une variation qui n’est pas appliquée pendant la période médiane. Elle est nulle ensuite.</translation>
    </message>
    <message>
        <source>Middle period from</source>
        <translation>Période médiane dès</translation>
    </message>
    <message>
        <source>The first year whose decision, for the next year&apos;s TAC, is in the middle period.</source>
        <translation>La première année dont la décision, pour le TAC de l’année suivante, relève de la période médiane.</translation>
    </message>
    <message>
        <source>Middle period until</source>
        <translation>Période médiane jusqu’en</translation>
    </message>
    <message>
        <source>The last year whose decision is in the middle period.</source>
        <translation>La dernière année dont la décision relève de la période médiane.</translation>
    </message>
    <message>
        <source>Years in early trends</source>
        <translation>Années de tendance, début</translation>
    </message>
    <message>
        <source>How many years the trend is fitted to in the early period.</source>
        <translation>Le nombre d’années sur lequel la tendance est ajustée pendant la période initiale.</translation>
    </message>
    <message>
        <source>Years in later trends</source>
        <translation>Années de tendance, suite</translation>
    </message>
    <message>
        <source>How many years the trend is fitted to afterwards.</source>
        <translation>Le nombre d’années sur lequel la tendance est ajustée par la suite.</translation>
    </message>
    <message>
        <source>Trend of the index, per year</source>
        <translation>Tendance de l’indice, par an</translation>
    </message>
    <message>
        <source>the decision is in the middle period</source>
        <translation>la décision relève de la période médiane</translation>
    </message>
    <message>
        <source>Size of error</source>
        <translation>Taille de l’erreur</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Corrélation</translation>
    </message>
    <message>
        <source>How far the estimates of spawning biomass and of the catch at the target stray. Off means that both are known exactly.</source>
        <translation>L’ampleur de l’écart des estimations de la biomasse reproductrice et de la capture à la cible. Désactivé, les deux sont connues exactement.</translation>
    </message>
    <message>
        <source>How much the errors of the two estimates go together. At 1, the whole stock is simply thought larger or smaller than it is. Off means 0.</source>
        <translation>Le degré auquel les erreurs des deux estimations vont de pair. À 1, tout le stock est simplement jugé plus grand ou plus petit qu’il ne l’est. Désactivé, vaut 0.</translation>
    </message>
    <message>
        <source>Persistence</source>
        <translation>Persistance</translation>
    </message>
    <message>
        <source>How much of one year&apos;s error carries over to the next.</source>
        <translation>La part de l’erreur d’une année qui se reporte sur la suivante.</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Biais</translation>
    </message>
    <message>
        <source>How much too large the stock is thought to be, on average.</source>
        <translation>De combien la taille du stock est surestimée, en moyenne.</translation>
    </message>
    <message>
        <source>Mean trend, per year</source>
        <translation>Tendance moyenne, par an</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Sans erreur</translation>
    </message>
    <message>
        <source>Estimate / truth</source>
        <translation>Estimation / réalité</translation>
    </message>
    <message>
        <source>Successive fits, in one future</source>
        <translation>Ajustements successifs, un avenir</translation>
    </message>
    <message>
        <source>{:,} of {:,} fits failed, and kept the last TAC.</source>
        <translation>{:,} ajustements sur {:,} ont échoué, et gardé le dernier TAC.</translation>
    </message>
    <message>
        <source>None of the {:,} fits failed.</source>
        <translation>Aucun des {:,} ajustements n’a échoué.</translation>
    </message>
    <message>
        <source>The errors have a bias of {:+.0f}%, a CV of {:.2f} and a persistence of {:.2f}.</source>
        <translation>Les erreurs ont un biais de {:+.0f}&#xa0;%, un CV de {:.2f} et une persistance de {:.2f}.</translation>
    </message>
    <message>
        <source>Mohn&apos;s ρ is typically {}, and from {} to {} in 9 futures of 10.</source>
        <translation>Le ρ de Mohn vaut typiquement {}, et de {} à {} dans 9 avenirs sur 10.</translation>
    </message>
    <message>
        <source>This run has {:,} replicates of each model.</source>
        <translation>Cette exécution compte {:,} réplicats de chaque modèle.</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>Réalité</translation>
    </message>
    <message>
        <source>Estimated spawning biomass</source>
        <translation>Biomasse reproductrice estimée</translation>
    </message>
    <message>
        <source>Estimated catch at a given F</source>
        <translation>Captures estimées à un F donné</translation>
    </message>
    <message>
        <source>9 futures in 10</source>
        <translation>9 avenirs sur 10</translation>
    </message>
    <message>
        <source>{} under a real assessment</source>
        <translation>{} avec une vraie évaluation</translation>
    </message>
    <message>
        <source>{}: {:g}.</source>
        <translation>{}&#xa0;: {:g}.</translation>
    </message>
    <message>
        <source>Mean length over its recent level</source>
        <translation>Longueur moyenne sur son niveau récent</translation>
    </message>
    <message>
        <source>Target F</source>
        <translation>F cible</translation>
    </message>
    <message>
        <source>formula, character {}: {}</source>
        <translation>formule, caractère {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>a formula can have at most {} characters</source>
        <translation>une formule peut compter au plus {} caractères</translation>
    </message>
    <message>
        <source># has no meaning here</source>
        <translation># n’a pas de sens ici</translation>
    </message>
    <message>
        <source>the word &apos;{}&apos; cannot be used</source>
        <translation>le mot «&#xa0;{}&#xa0;» ne peut pas être utilisé</translation>
    </message>
    <message>
        <source>this bracket is not matched</source>
        <translation>cette parenthèse n’est pas appariée</translation>
    </message>
    <message>
        <source>this cannot be read; is a sign such as * missing?</source>
        <translation>ce passage est illisible; manque-t-il un signe comme *?</translation>
    </message>
    <message>
        <source>this cannot be read</source>
        <translation>ce passage est illisible</translation>
    </message>
    <message>
        <source>for the latest {}, write mean({}, 1)</source>
        <translation>pour la dernière valeur de {}, écrivez mean({}, 1)</translation>
    </message>
    <message>
        <source>this number is too large</source>
        <translation>ce nombre est trop grand</translation>
    </message>
    <message>
        <source>a comma only separates the values of a function</source>
        <translation>la virgule ne sert qu’à séparer les valeurs d’une fonction</translation>
    </message>
    <message>
        <source>only numbers, names, + - * / ^, one of &lt; &lt;= &gt; &gt;=, and functions are allowed</source>
        <translation>seuls sont permis les nombres, les noms, + - * / ^, un signe parmi &lt; &lt;= &gt; &gt;=, et les fonctions</translation>
    </message>
    <message>
        <source>write {}(index, years), with 1 to {} years</source>
        <translation>écrivez {}(indice, années), avec de 1 à {} années</translation>
    </message>
    <message>
        <source>write {}(index, years, years skipped), within the latest {} years</source>
        <translation>écrivez {}(indice, années, années sautées), dans les {} dernières années</translation>
    </message>
    <message>
        <source>there is no function &apos;{}&apos;; the choices are {}</source>
        <translation>la fonction «&#xa0;{}&#xa0;» n’existe pas; les choix sont {}</translation>
    </message>
    <message>
        <source>{} takes {} value(s)</source>
        <translation>{} prend {} valeur(s)</translation>
    </message>
    <message>
        <source>2 or more</source>
        <translation>au moins 2</translation>
    </message>
    <message>
        <source>recruit index</source>
        <translation>indice des recrues</translation>
    </message>
    <message>
        <source>Fox model, proportional</source>
        <translation>Modèle de Fox, proportionnel</translation>
    </message>
    <message>
        <source>TAC = δ × MSY × B / BMSY from a Fox model, less a cut when recruits are few</source>
        <translation>TAC = δ × RMD × B / BRMD d’un modèle de Fox, moins une baisse si les recrues sont rares</translation>
    </message>
    <message>
        <source>Harvest multiple</source>
        <translation>Multiple d’exploitation</translation>
    </message>
    <message>
        <source>The multiple of the estimated MSY harvest rate. Lower is more cautious.</source>
        <translation>Le multiple du taux d’exploitation estimé au RMD. Une valeur plus faible est plus prudente.</translation>
    </message>
    <message>
        <source>Low share of recruits</source>
        <translation>Part faible de recrues</translation>
    </message>
    <message>
        <source>The TAC is cut when recruits are less than this share of the catch.</source>
        <translation>Le TAC est réduit quand la part des recrues dans les captures est inférieure à cette valeur.</translation>
    </message>
    <message>
        <source>Cut for few recruits</source>
        <translation>Baisse si recrues rares</translation>
    </message>
    <message>
        <source>The cut is this times the shortfall in the share of recruits.</source>
        <translation>La baisse est égale à cette valeur multipliée par le déficit de la part des recrues.</translation>
    </message>
    <message>
        <source>Look further back from</source>
        <translation>Remonter plus loin dès</translation>
    </message>
    <message>
        <source>From this TAC on, the three years before the latest three are checked for few recruits too.</source>
        <translation>À partir de ce TAC, la rareté des recrues est aussi vérifiée dans les trois années précédant les trois dernières.</translation>
    </message>
    <message>
        <source>Estimated B / BMSY</source>
        <translation>B / BRMD estimé</translation>
    </message>
    <message>
        <source>MSY equals the present TAC, and recruits are plenty</source>
        <translation>le RMD est égal au TAC actuel, et les recrues abondent</translation>
    </message>
    <message>
        <source>index ratio</source>
        <translation>ratio de l’indice</translation>
    </message>
    <message>
        <source>Fox model, smoothed</source>
        <translation>Modèle de Fox, lissé</translation>
    </message>
    <message>
        <source>TAC = (w × last TAC + α (1 − w) MSY (B / BMSY)^γ g h) × f</source>
        <translation>TAC = (w × dernier TAC + α (1 − w) RMD (B / BRMD)^γ g h) × f</translation>
    </message>
    <message>
        <source>Scales the Fox model&apos;s advice. Lower is more cautious.</source>
        <translation>Multiplie l’avis du modèle de Fox. Une valeur plus faible est plus prudente.</translation>
    </message>
    <message>
        <source>Weight on last TAC</source>
        <translation>Poids du dernier TAC</translation>
    </message>
    <message>
        <source>Higher keeps the TAC steadier.</source>
        <translation>Une valeur plus élevée rend le TAC plus stable.</translation>
    </message>
    <message>
        <source>Response to biomass</source>
        <translation>Réponse à la biomasse</translation>
    </message>
    <message>
        <source>Below 1, the advice changes less than the estimated biomass does.</source>
        <translation>Sous 1, l’avis varie moins que la biomasse estimée.</translation>
    </message>
    <message>
        <source>Lowest productivity</source>
        <translation>Productivité minimale</translation>
    </message>
    <message>
        <source>The model&apos;s advice is zero when its r is below this (g = 0).</source>
        <translation>L’avis du modèle est nul quand son r est inférieur à cette valeur (g = 0).</translation>
    </message>
    <message>
        <source>Full productivity</source>
        <translation>Pleine productivité</translation>
    </message>
    <message>
        <source>The model&apos;s advice counts in full when its r is above this (g = 1).</source>
        <translation>L’avis du modèle compte en entier quand son r dépasse cette valeur (g = 1).</translation>
    </message>
    <message>
        <source>Lowest index ratio</source>
        <translation>Ratio d’indice minimal</translation>
    </message>
    <message>
        <source>The model&apos;s advice is zero when the recent index is below this share of the reference (h = 0).</source>
        <translation>L’avis du modèle est nul quand l’indice récent est inférieur à cette fraction de la référence (h = 0).</translation>
    </message>
    <message>
        <source>Full index ratio</source>
        <translation>Plein ratio d’indice</translation>
    </message>
    <message>
        <source>The model&apos;s advice counts in full when the recent index is above this share of the reference (h = 1).</source>
        <translation>L’avis du modèle compte en entier quand l’indice récent dépasse cette fraction de la référence (h = 1).</translation>
    </message>
    <message>
        <source>Reference starts in</source>
        <translation>Début de la référence</translation>
    </message>
    <message>
        <source>The first of the five years that the recent index is compared with.</source>
        <translation>La première des cinq années auxquelles l’indice récent est comparé.</translation>
    </message>
    <message>
        <source>Largest first lift</source>
        <translation>Majoration max. (1er TAC)</translation>
    </message>
    <message>
        <source>The most that plenty of young fish multiply the first TAC by (f).</source>
        <translation>Le facteur maximal (f) par lequel l’abondance de jeunes poissons multiplie le premier TAC.</translation>
    </message>
    <message>
        <source>Largest second lift</source>
        <translation>Majoration max. (2e TAC)</translation>
    </message>
    <message>
        <source>The most that plenty of young fish multiply the second TAC by (f).</source>
        <translation>Le facteur maximal (f) par lequel l’abondance de jeunes poissons multiplie le deuxième TAC.</translation>
    </message>
    <message>
        <source>Young fish from</source>
        <translation>Jeunes poissons dès</translation>
    </message>
    <message>
        <source>The first of the five years in which the share of young fish is checked.</source>
        <translation>La première des cinq années où la part des jeunes poissons est vérifiée.</translation>
    </message>
    <message>
        <source>MSY equals the present TAC, and f, g and h are 1</source>
        <translation>le RMD est égal au TAC actuel, et f, g et h valent 1</translation>
    </message>
    <message>
        <source>Largest rise</source>
        <translation>Hausse maximale</translation>
    </message>
    <message>
        <source>The most that the TAC may rise at one decision.</source>
        <translation>La plus forte hausse du TAC permise en une décision.</translation>
    </message>
    <message>
        <source>Rise always allowed</source>
        <translation>Hausse toujours permise</translation>
    </message>
    <message>
        <source>A rise of this size is allowed even when it is more than the largest rise, so that a very low TAC can recover.</source>
        <translation>Une hausse de cette ampleur est permise même si elle dépasse la hausse maximale, afin qu’un TAC très bas puisse remonter.</translation>
    </message>
    <message>
        <source>Largest cut</source>
        <translation>Baisse maximale</translation>
    </message>
    <message>
        <source>The most that the TAC may fall at one decision, unless the index is low.</source>
        <translation>La plus forte baisse du TAC permise en une décision, sauf si l’indice est bas.</translation>
    </message>
    <message>
        <source>Highest TAC</source>
        <translation>TAC maximal</translation>
    </message>
    <message>
        <source>The TAC never exceeds this. It overrides the largest cut.</source>
        <translation>Le TAC ne dépasse jamais cette valeur. Elle l’emporte sur la baisse maximale.</translation>
    </message>
    <message>
        <source>The most that the TAC may fall at one decision.</source>
        <translation>La plus forte baisse du TAC permise en une décision.</translation>
    </message>
    <message>
        <source>Smallest change</source>
        <translation>Variation minimale</translation>
    </message>
    <message>
        <source>A smaller change than this is not made.</source>
        <translation>Une variation plus faible n’est pas appliquée.</translation>
    </message>
    <message>
        <source>No rise until</source>
        <translation>Sans hausse jusqu’en</translation>
    </message>
    <message>
        <source>Up to and including this year, the TAC cannot exceed the one before.</source>
        <translation>Jusqu’à cette année inclusivement, le TAC ne peut pas dépasser le précédent.</translation>
    </message>
    <message>
        <source>Ceiling until</source>
        <translation>Plafond jusqu’en</translation>
    </message>
    <message>
        <source>Up to and including this year, the TAC cannot exceed what it was before the rule first acted.</source>
        <translation>Jusqu’à cette année inclusivement, le TAC ne peut pas dépasser son niveau d’avant la première application de la règle.</translation>
    </message>
    <message>
        <source>Qmin</source>
        <translation>Qmin</translation>
    </message>
    <message>
        <source>Low index</source>
        <translation>Indice bas</translation>
    </message>
    <message>
        <source>Below this index level, cuts may be deeper than the largest cut.</source>
        <translation>Sous ce niveau de l’indice, les baisses peuvent dépasser la baisse maximale.</translation>
    </message>
    <message>
        <source>Range of deeper cuts</source>
        <translation>Plage de baisse accrue</translation>
    </message>
    <message>
        <source>The permitted cut deepens steadily over this range below the low index. Lower still, any cut is allowed.</source>
        <translation>La baisse permise s’accroît régulièrement sur cette plage, sous l’indice bas. Plus bas encore, toute baisse est permise.</translation>
    </message>
    <message>
        <source>Deeper cut</source>
        <translation>Baisse accrue</translation>
    </message>
    <message>
        <source>The permitted cut at the bottom of the range of deeper cuts.</source>
        <translation>La baisse permise au bas de la plage de baisse accrue.</translation>
    </message>
    <message>
        <source>No limit on change below</source>
        <translation>Aucune limite de variation sous</translation>
    </message>
    <message>
        <source>Below this estimated spawning biomass, the TAC may rise or fall by any amount.</source>
        <translation>Sous cette biomasse reproductrice estimée, le TAC peut augmenter ou diminuer sans limite.</translation>
    </message>
    <message>
        <source>must be a finite number</source>
        <translation>doit être un nombre fini</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>doit être un nombre entier</translation>
    </message>
    <message>
        <source>must be more than {:g}</source>
        <translation>doit dépasser {:g}</translation>
    </message>
    <message>
        <source>must be at least {:g}</source>
        <translation>doit valoir au moins {:g}</translation>
    </message>
    <message>
        <source>must be at most {:g}</source>
        <translation>doit valoir au plus {:g}</translation>
    </message>
    <message>
        <source>parameter {} {}, not {:g}</source>
        <translation>le paramètre {} {}, et non {:g}</translation>
    </message>
    <message>
        <source>the slider of {} must run from a lower number to a higher</source>
        <translation>le curseur de {} doit aller d’un nombre à un nombre plus élevé</translation>
    </message>
    <message>
        <source>A parameter of your own rule.</source>
        <translation>Un paramètre de votre propre règle.</translation>
    </message>
    <message>
        <source>Age of recruits</source>
        <translation>Âge des recrues</translation>
    </message>
    <message>
        <source>The age whose share of the catch, among that age and older, shows recruitment.</source>
        <translation>L’âge dont la part dans les captures de cet âge et plus indique le recrutement.</translation>
    </message>
    <message>
        <source>the rule &apos;{}&apos; is built in; choose another name</source>
        <translation>la règle «&#xa0;{}&#xa0;» est intégrée; choisissez un autre nom</translation>
    </message>
    <message>
        <source>Initial cut</source>
        <translation>Baisse initiale</translation>
    </message>
    <message>
        <source>A single cut to the TAC, agreed in advance.</source>
        <translation>Une baisse unique du TAC, convenue d’avance.</translation>
    </message>
    <message>
        <source>Year of that cut</source>
        <translation>Année de la baisse</translation>
    </message>
    <message>
        <source>When the initial cut falls; otherwise in the first year that is not fixed.</source>
        <translation>L’année de la baisse initiale; par défaut, la première année dont le TAC n’est pas fixé.</translation>
    </message>
    <message>
        <source>First TAC by the rule</source>
        <translation>Premier TAC de la règle</translation>
    </message>
    <message>
        <source>Until this year the TAC stays as it is.</source>
        <translation>Jusqu’à cette année, le TAC reste inchangé.</translation>
    </message>
    <message>
        <source>Years between TACs</source>
        <translation>Années entre les TAC</translation>
    </message>
    <message>
        <source>Each TAC holds for this many years.</source>
        <translation>Chaque TAC vaut pour ce nombre d’années.</translation>
    </message>
    <message>
        <source>Years between early TACs</source>
        <translation>Intervalle initial des TAC</translation>
    </message>
    <message>
        <source>A different interval for the first decisions.</source>
        <translation>Un intervalle différent pour les premières décisions.</translation>
    </message>
    <message>
        <source>Early TACs until</source>
        <translation>TAC initiaux jusqu’en</translation>
    </message>
    <message>
        <source>The early interval holds until this year&apos;s TAC.</source>
        <translation>L’intervalle initial s’applique jusqu’au TAC de cette année.</translation>
    </message>
    <message>
        <source>Age of the data</source>
        <translation>Âge des données</translation>
    </message>
    <message>
        <source>A TAC uses the indices and samples up to this many years before its own year; otherwise 1.</source>
        <translation>Un TAC utilise les indices et les échantillons jusqu’à ce nombre d’années avant la sienne; par défaut, 1.</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>pente</translation>
    </message>
    <message>
        <source>Slope rule</source>
        <translation>Règle de pente</translation>
    </message>
    <message>
        <source>TAC = last TAC × (1 + λ × the mean slope of the log indices)</source>
        <translation>TAC = dernier TAC × (1 + λ × la pente moyenne du log des indices)</translation>
    </message>
    <message>
        <source>Response to a rise</source>
        <translation>Réponse à la hausse</translation>
    </message>
    <message>
        <source>How strongly the TAC follows rising indices.</source>
        <translation>La force avec laquelle le TAC suit des indices en hausse.</translation>
    </message>
    <message>
        <source>Response to a fall</source>
        <translation>Réponse à la baisse</translation>
    </message>
    <message>
        <source>How strongly the TAC follows falling indices.</source>
        <translation>La force avec laquelle le TAC suit des indices en baisse.</translation>
    </message>
    <message>
        <source>Years in the trend</source>
        <translation>Années de tendance</translation>
    </message>
    <message>
        <source>How many of the latest years the slopes are fitted to.</source>
        <translation>Le nombre d’années récentes sur lequel les pentes sont ajustées.</translation>
    </message>
    <message>
        <source>cutting back</source>
        <translation>réduction de la pêche</translation>
    </message>
    <message>
        <source>target SPR</source>
        <translation>RPR cible</translation>
    </message>
    <message>
        <source>SPR rule</source>
        <translation>Règle du RPR</translation>
    </message>
    <message>
        <source>TAC = the catch at the target SPR, which rises to 100% between the trigger and the limit</source>
        <translation>TAC = les captures au RPR cible, qui monte à 100&#xa0;% entre le seuil de déclenchement et la limite</translation>
    </message>
    <message>
        <source>Target SPR</source>
        <translation>RPR cible</translation>
    </message>
    <message>
        <source>The share of unfished spawning per recruit that fishing leaves. Higher is more cautious.</source>
        <translation>La part de la reproduction par recrue sans pêche que la pêche laisse subsister. Une valeur plus élevée est plus prudente.</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Déclencheur</translation>
    </message>
    <message>
        <source>Fishing eases when spawning biomass is estimated to be below this share of its unfished level.</source>
        <translation>La pêche diminue quand la biomasse reproductrice estimée est inférieure à cette fraction de son niveau sans pêche.</translation>
    </message>
    <message>
        <source>Directed fishing stops when spawning biomass is estimated to be below this share of its unfished level.</source>
        <translation>La pêche dirigée cesse quand la biomasse reproductrice estimée est inférieure à cette fraction de son niveau sans pêche.</translation>
    </message>
    <message>
        <source>Estimated status (% of unfished)</source>
        <translation>État estimé (% du niveau sans pêche)</translation>
    </message>
    <message>
        <source>Fishing intensity, 100 − SPR (%)</source>
        <translation>Intensité de pêche, 100 − RPR (%)</translation>
    </message>
    <message>
        <source>Target rule</source>
        <translation>Règle de cible</translation>
    </message>
    <message>
        <source>TAC = a + b (J − J0), less c (J − J0)² when J is below J0</source>
        <translation>TAC = a + b (J − J0), moins c (J − J0)² quand J est inférieur à J0</translation>
    </message>
    <message>
        <source>Target index</source>
        <translation>Indice cible</translation>
    </message>
    <message>
        <source>The index level below which the TAC falls steeply. Higher is more cautious.</source>
        <translation>Le niveau de l’indice sous lequel le TAC chute fortement. Une valeur plus élevée est plus prudente.</translation>
    </message>
    <message>
        <source>TAC at target</source>
        <translation>TAC à la cible</translation>
    </message>
    <message>
        <source>The TAC when the index is exactly at its target.</source>
        <translation>Le TAC quand l’indice est exactement à sa cible.</translation>
    </message>
    <message>
        <source>How much the TAC rises when the index rises by 1. Higher follows the survey more closely.</source>
        <translation>La hausse du TAC quand l’indice augmente de 1. Plus la valeur est élevée, plus le TAC suit le relevé de près.</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Pénalité</translation>
    </message>
    <message>
        <source>How hard the TAC is cut below the target: this times the square of the shortfall.</source>
        <translation>L’ampleur de la baisse du TAC sous la cible&#xa0;: cette valeur multipliée par le carré de l’écart.</translation>
    </message>
    <message>
        <source>Trend and recruits</source>
        <translation>Tendance et recrues</translation>
    </message>
    <message>
        <source>TAC = last TAC × the lower of 1 + k × trend, and a factor for the index of recruits</source>
        <translation>TAC = dernier TAC × le moindre de 1 + k × tendance et d’un facteur lié à l’indice des recrues</translation>
    </message>
    <message>
        <source>Lowest factor</source>
        <translation>Facteur minimal</translation>
    </message>
    <message>
        <source>What the TAC is multiplied by when recruits are few. Lower is more cautious.</source>
        <translation>Le multiplicateur du TAC quand les recrues sont rares. Une valeur plus faible est plus prudente.</translation>
    </message>
    <message>
        <source>Highest factor</source>
        <translation>Facteur maximal</translation>
    </message>
    <message>
        <source>What the TAC is multiplied by, at most, when recruits are plenty.</source>
        <translation>Le multiplicateur maximal du TAC quand les recrues abondent.</translation>
    </message>
    <message>
        <source>Low recruit index</source>
        <translation>Indice de recrues bas</translation>
    </message>
    <message>
        <source>At or below this index of recruits, the lowest factor applies.</source>
        <translation>Quand l’indice des recrues ne dépasse pas cette valeur, le facteur minimal s’applique.</translation>
    </message>
    <message>
        <source>High recruit index</source>
        <translation>Indice de recrues haut</translation>
    </message>
    <message>
        <source>At or above this index of recruits, the highest factor applies.</source>
        <translation>Quand l’indice des recrues atteint ou dépasse cette valeur, le facteur maximal s’applique.</translation>
    </message>
    <message>
        <source>How strongly the TAC follows the trend of the whole index.</source>
        <translation>La force avec laquelle le TAC suit la tendance de l’indice global.</translation>
    </message>
    <message>
        <source>How many of the latest years the trend is fitted to.</source>
        <translation>Le nombre d’années récentes sur lequel la tendance est ajustée.</translation>
    </message>
    <message>
        <source>Years of recruits</source>
        <translation>Années de recrues</translation>
    </message>
    <message>
        <source>How many of the latest years the index of recruits averages.</source>
        <translation>Le nombre d’années récentes dont l’indice des recrues fait la moyenne.</translation>
    </message>
    <message>
        <source>Index of recruits</source>
        <translation>Indice des recrues</translation>
    </message>
    <message>
        <source>the trend allows more</source>
        <translation>la tendance permet davantage</translation>
    </message>
    <message>
        <source>operating model &apos;{}&apos;: nearly every draw of its parameters is out of bounds or gives a rejected history; widen the bounds or the limits under uncertainty</source>
        <translation>modèle opérationnel «&#xa0;{}&#xa0;»&#xa0;: presque tous les tirages de ses paramètres sont hors bornes ou donnent un historique rejeté; élargissez les bornes ou les limites sous uncertainty</translation>
    </message>
    <message>
        <source>no operating model has any weight</source>
        <translation>aucun modèle opérationnel n’a de poids</translation>
    </message>
    <message>
        <source>{:,} replicates of {} operating models need {:.1f} GB, and the limit is {} GB; use at most {:,} replicates, or fewer models</source>
        <translation>{:,} réplicats de {} modèles opérationnels exigent {:.1f}&#xa0;Go, et la limite est de {}&#xa0;Go; utilisez au plus {:,} réplicats, ou moins de modèles</translation>
    </message>
    <message>
        <source>workers: must be from 1 to {}, not {}</source>
        <translation>workers&#xa0;: doit être compris entre 1 et {}, et non {}</translation>
    </message>
    <message>
        <source>estimator</source>
        <translation>estimateur</translation>
    </message>
    <message>
        <source>parameter {} must be a number, not {}</source>
        <translation>le paramètre {} doit être un nombre, et non {}</translation>
    </message>
    <message>
        <source>none of the chosen procedures has an estimator to change</source>
        <translation>aucune des procédures choisies n’a d’estimateur à changer</translation>
    </message>
    <message>
        <source>{} cannot be pooled: their stresses differ</source>
        <translation>impossible de regrouper {}&#xa0;: leurs contraintes diffèrent</translation>
    </message>
    <message>
        <source>give either a statistic and a target, or an objective alone</source>
        <translation>donnez soit une statistique et une cible, soit un objectif seul</translation>
    </message>
    <message>
        <source>must be greater than {gt:g}</source>
        <translation>doit dépasser {gt:g}</translation>
    </message>
    <message>
        <source>must be greater than or equal to {ge:g}</source>
        <translation>doit valoir au moins {ge:g}</translation>
    </message>
    <message>
        <source>must be less than {lt:g}</source>
        <translation>doit valoir moins de {lt:g}</translation>
    </message>
    <message>
        <source>must be less than or equal to {le:g}</source>
        <translation>doit valoir au plus {le:g}</translation>
    </message>
    <message>
        <source>needs at least {min_length} entries</source>
        <translation>doit compter au moins {min_length} entrée(s)</translation>
    </message>
    <message>
        <source>can have at most {max_length} entries</source>
        <translation>peut compter au plus {max_length} entrée(s)</translation>
    </message>
    <message>
        <source>must be one of {expected}</source>
        <translation>doit être l’une des valeurs {expected}</translation>
    </message>
    <message>
        <source>entry {}</source>
        <translation>entrée {}</translation>
    </message>
    <message>
        <source>this setting is missing</source>
        <translation>ce paramètre est manquant</translation>
    </message>
    <message>
        <source>there is no such setting</source>
        <translation>ce paramètre n’existe pas</translation>
    </message>
    <message>
        <source>{}, not {!r:.60}</source>
        <translation>{}, et non {!r:.60}</translation>
    </message>
    <message>
        <source>a name cannot be blank</source>
        <translation>un nom ne peut pas être vide</translation>
    </message>
    <message>
        <source>a name can have at most {} characters</source>
        <translation>un nom peut compter au plus {} caractères</translation>
    </message>
    <message>
        <source>a name cannot hold tabs, line breaks or other control characters</source>
        <translation>un nom ne peut contenir ni tabulation, ni saut de ligne, ni autre caractère de contrôle</translation>
    </message>
    <message>
        <source>{} to {} runs backwards</source>
        <translation>la plage de {} à {} est inversée</translation>
    </message>
    <message>
        <source>there is more than one {} called &apos;{}&apos;</source>
        <translation>{} «&#xa0;{}&#xa0;»&#xa0;: ce nom figure plus d’une fois</translation>
    </message>
    <message>
        <source>a study can have {:,} variants, not {:,}</source>
        <translation>une étude peut avoir {:,} variantes, et non {:,}</translation>
    </message>
    <message>
        <source>operating model or set</source>
        <translation>modèle opérationnel ou ensemble</translation>
    </message>
    <message>
        <source>tests need a base</source>
        <translation>les tests exigent un modèle de base</translation>
    </message>
    <message>
        <source>procedure</source>
        <translation>procédure</translation>
    </message>
    <message>
        <source>statistic</source>
        <translation>statistique</translation>
    </message>
    <message>
        <source>statistic group</source>
        <translation>groupe de statistiques</translation>
    </message>
    <message>
        <source>no value of {} that was tried clearly meets “{}”</source>
        <translation>aucune valeur essayée de {} ne respecte nettement «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>{}; this is too close to call, so more replicates may help</source>
        <translation>{}; le résultat est indécis, et plus de réplicats pourraient aider</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>objectif</translation>
    </message>
    <message>
        <source>grid</source>
        <translation>grille</translation>
    </message>
    <message>
        <source>stress</source>
        <translation>contrainte</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>grandeur</translation>
    </message>
    <message>
        <source>projection: at most {} years can be projected</source>
        <translation>projection&#xa0;: au plus {} années peuvent être projetées</translation>
    </message>
    <message>
        <source>management &gt; fixed_tacs: no year is left for a procedure to decide</source>
        <translation>management &gt; fixed_tacs&#xa0;: il ne reste aucune année où une procédure puisse décider</translation>
    </message>
    <message>
        <source>operating model &apos;{}&apos;</source>
        <translation>modèle opérationnel «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>{} must end in the first projected year, {}</source>
        <translation>{} doit se terminer à la première année projetée, {}</translation>
    </message>
    <message>
        <source>its history must start in {}, like the first</source>
        <translation>son historique doit commencer en {}, comme celui du premier</translation>
    </message>
    <message>
        <source>surveys</source>
        <translation>relevés</translation>
    </message>
    <message>
        <source>age samples</source>
        <translation>échantillons d’âges</translation>
    </message>
    <message>
        <source>its {} and the study&apos;s differ in &apos;{}&apos;</source>
        <translation>ses {} et ceux de l’étude diffèrent pour «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>F is averaged over ages {}, but its ages run from {} to {}</source>
        <translation>F est moyenné sur les âges {}, mais ses âges vont de {} à {}</translation>
    </message>
    <message>
        <source>its fleets must have the names of those of {}, in order</source>
        <translation>ses flottilles doivent porter les noms de celles de {}, dans le même ordre</translation>
    </message>
    <message>
        <source>it has none of the ages that {} needs</source>
        <translation>il n’a aucun des âges requis par {}</translation>
    </message>
    <message>
        <source>its survey &apos;{}&apos; must count what that of {} does</source>
        <translation>son relevé «&#xa0;{}&#xa0;» doit mesurer la même chose que celui de {}</translation>
    </message>
    <message>
        <source>its survey &apos;{}&apos; needs a catchability, having no past to fit</source>
        <translation>son relevé «&#xa0;{}&#xa0;» exige une capturabilité, faute de valeurs passées pour l’ajuster</translation>
    </message>
    <message>
        <source>to run each replicate&apos;s history</source>
        <translation>pour calculer l’historique de chaque réplicat</translation>
    </message>
    <message>
        <source>{} needs {} in {}, {}</source>
        <translation>{} doit contenir {} en {}, {}</translation>
    </message>
    <message>
        <source>management &gt; last_tac: a study has one if it has no history, and only then</source>
        <translation>management &gt; last_tac&#xa0;: une étude en a un si elle n’a pas d’historique, et seulement dans ce cas</translation>
    </message>
    <message>
        <source>{} needs the catch of {}</source>
        <translation>{} doit contenir les captures de {}</translation>
    </message>
    <message>
        <source>the mean length of {}, {:g}, is not between Lc ({:g}) and twice Linf ({:g})</source>
        <translation>la longueur moyenne de {}, {:g}, n’est pas entre Lc ({:g}) et deux fois Linf ({:g})</translation>
    </message>
    <message>
        <source>{}: the columns must be ages</source>
        <translation>{}&#xa0;: les colonnes doivent être des âges</translation>
    </message>
    <message>
        <source>indicator &apos;{}&apos;</source>
        <translation>indicateur «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>index</source>
        <translation>indice</translation>
    </message>
    <message>
        <source>{} needs values of {} above zero in {}</source>
        <translation>{} doit contenir des valeurs de {} supérieures à zéro en {}</translation>
    </message>
    <message>
        <source>parameter {} needs a value</source>
        <translation>le paramètre {} exige une valeur</translation>
    </message>
    <message>
        <source>name in the formula</source>
        <translation>nom dans la formule</translation>
    </message>
    <message>
        <source>its estimator needs an index to fit</source>
        <translation>son estimateur a besoin d’un indice à ajuster</translation>
    </message>
    <message>
        <source>its estimator needs at least {} years of data to fit</source>
        <translation>son estimateur a besoin d’au moins {} années de données</translation>
    </message>
    <message>
        <source>for the estimator&apos;s model</source>
        <translation>pour le modèle de l’estimateur</translation>
    </message>
    <message>
        <source>age sample</source>
        <translation>échantillon d’âges</translation>
    </message>
    <message>
        <source>an indicator</source>
        <translation>un indicateur</translation>
    </message>
    <message>
        <source>exactly one index</source>
        <translation>exactement un indice</translation>
    </message>
    <message>
        <source>an age_sample</source>
        <translation>un age_sample</translation>
    </message>
    <message>
        <source>a growth curve, to give lengths</source>
        <translation>une courbe de croissance, pour donner les longueurs</translation>
    </message>
    <message>
        <source>the study&apos;s tracks_status to be true</source>
        <translation>que tracks_status vaille true dans l’étude</translation>
    </message>
    <message>
        <source>its rule needs {}</source>
        <translation>sa règle exige {}</translation>
    </message>
    <message>
        <source>the harvest of {} needs {} values, one for each fleet</source>
        <translation>le prélèvement de {} demande {} valeurs, une par flottille</translation>
    </message>
    <message>
        <source>its harvests must start by {}</source>
        <translation>ses prélèvements doivent commencer au plus tard en {}</translation>
    </message>
    <message>
        <source>for the rule&apos;s model</source>
        <translation>pour le modèle de la règle</translation>
    </message>
    <message>
        <source>parameter or limit</source>
        <translation>paramètre ou limite</translation>
    </message>
    <message>
        <source>management &gt; agreed_limits</source>
        <translation>management &gt; agreed_limits</translation>
    </message>
    <message>
        <source>stress &apos;{}&apos;</source>
        <translation>contrainte «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>poor recruitment looks back to a history, and there is none</source>
        <translation>le faible recrutement se réfère à un historique, et il n’y en a pas</translation>
    </message>
    <message>
        <source>set &apos;{}&apos;</source>
        <translation>ensemble «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>ticked procedure</source>
        <translation>procédure cochée</translation>
    </message>
    <message>
        <source>{} is not within {}–{}</source>
        <translation>{} sort de la période {}–{}</translation>
    </message>
    <message>
        <source>{} is a level of {}, not of {}</source>
        <translation>{} est un niveau de {}, et non de {}</translation>
    </message>
    <message>
        <source>statistic &apos;{}&apos;</source>
        <translation>statistique «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>{} has no level at MSY</source>
        <translation>{} n’a pas de niveau au RMD</translation>
    </message>
    <message>
        <source>{} has no value in {}</source>
        <translation>{} n’a pas de valeur en {}</translation>
    </message>
    <message>
        <source>statistic group &apos;{}&apos;</source>
        <translation>groupe de statistiques «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>objective &apos;{}&apos;</source>
        <translation>objectif «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>its statistic must have a value in every replicate</source>
        <translation>sa statistique doit avoir une valeur dans chaque réplicat</translation>
    </message>
    <message>
        <source>the limit must be relative to one of the display&apos;s references</source>
        <translation>la limite doit être relative à l’une des références de l’affichage</translation>
    </message>
    <message>
        <source>the range of {} must rise, and hold its agreed value</source>
        <translation>la plage de {} doit être croissante et contenir sa valeur convenue</translation>
    </message>
    <message>
        <source>give one ratio, or by_weight_of and a ratio for each of some rising weights</source>
        <translation>donnez un seul ratio, ou by_weight_of et un ratio pour chaque poids d’une suite croissante</translation>
    </message>
    <message>
        <source>a selectivity that follows weight cannot also vary at random</source>
        <translation>une sélectivité qui suit le poids ne peut pas aussi varier au hasard</translation>
    </message>
    <message>
        <source>a grid can have {:,} members, not {:,}</source>
        <translation>une grille peut compter {:,} membres, et non {:,}</translation>
    </message>
    <message>
        <source>factor</source>
        <translation>facteur</translation>
    </message>
    <message>
        <source>member</source>
        <translation>membre</translation>
    </message>
    <message>
        <source>level</source>
        <translation>niveau</translation>
    </message>
    <message>
        <source>neither the grid nor a level gives a rule for {}</source>
        <translation>ni la grille ni un niveau ne donne de règle pour {}</translation>
    </message>
    <message>
        <source>Advice rule</source>
        <translation>Règle d’avis</translation>
    </message>
    <message>
        <source>harvests go with the rule &apos;given&apos;, and with no other</source>
        <translation>les prélèvements vont avec la règle «&#xa0;given&#xa0;», et avec aucune autre</translation>
    </message>
    <message>
        <source>the years of the harvests must rise</source>
        <translation>les années des prélèvements doivent être croissantes</translation>
    </message>
    <message>
        <source>rule</source>
        <translation>règle</translation>
    </message>
    <message>
        <source>a formula goes with the rule &apos;{}&apos;, and with no other</source>
        <translation>une formule va avec la règle «&#xa0;{}&#xa0;», et avec aucune autre</translation>
    </message>
    <message>
        <source>{}: the columns must be from 2 to {} ages</source>
        <translation>{}&#xa0;: les colonnes doivent couvrir de 2 à {} âges</translation>
    </message>
    <message>
        <source>{}: a history can have {:,} years</source>
        <translation>{}&#xa0;: un historique peut compter {:,} années</translation>
    </message>
    <message>
        <source>{} has no row for {}</source>
        <translation>{} n’a pas de ligne pour {}</translation>
    </message>
    <message>
        <source>{} needs {} past years, so that the first recruits have parents</source>
        <translation>{} doit compter {} années passées, pour que les premières recrues aient des parents</translation>
    </message>
    <message>
        <source>{} needs a row for each year from {} to {}, and no other</source>
        <translation>{} doit avoir une ligne pour chaque année de {} à {}, et aucune autre</translation>
    </message>
    <message>
        <source>{}: the columns must be the ages {} to {}, not {}</source>
        <translation>{}&#xa0;: les colonnes doivent être les âges {} à {}, et non {}</translation>
    </message>
    <message>
        <source>the ages run from {} to {}</source>
        <translation>les âges vont de {} à {}</translation>
    </message>
    <message>
        <source>{} must start by {}</source>
        <translation>{} doit commencer au plus tard en {}</translation>
    </message>
    <message>
        <source>{} values are given for {} ages</source>
        <translation>{} valeurs sont données pour {} âges</translation>
    </message>
    <message>
        <source>weight_factor: it must be 1 in the past years</source>
        <translation>weight_factor&#xa0;: il doit valoir 1 pour les années passées</translation>
    </message>
    <message>
        <source>the error of a share needs a highest value of 1 or less</source>
        <translation>l’erreur d’une proportion demande un maximum de 1 ou moins</translation>
    </message>
    <message>
        <source>{:g} is more than {:g}</source>
        <translation>{:g} dépasse {:g}</translation>
    </message>
    <message>
        <source>it has a catch weight at an age where the model&apos;s is 0</source>
        <translation>elle a un poids dans les captures à un âge où celui du modèle est de 0</translation>
    </message>
    <message>
        <source>fleet</source>
        <translation>flottille</translation>
    </message>
    <message>
        <source>fleets: one must take the remainder of the TAC</source>
        <translation>fleets&#xa0;: une flottille doit prendre le reste du TAC</translation>
    </message>
    <message>
        <source>fleets: the shares add up to more than 1</source>
        <translation>fleets&#xa0;: la somme des parts dépasse 1</translation>
    </message>
    <message>
        <source>fleet &apos;{}&apos;</source>
        <translation>flottille «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>no age is selected in {}</source>
        <translation>aucun âge n’est sélectionné en {}</translation>
    </message>
    <message>
        <source>discards must be of a fleet that has part of the TAC</source>
        <translation>les rejets doivent provenir d’une flottille qui a une part du TAC</translation>
    </message>
    <message>
        <source>survey &apos;{}&apos;</source>
        <translation>relevé «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>age sample &apos;{}&apos;</source>
        <translation>échantillon d’âges «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>poor recruitment looks back to {}, but the history of {} runs from {} to {}</source>
        <translation>le faible recrutement se réfère à {}, mais l’historique de {} va de {} à {}</translation>
    </message>
    <message>
        <source>recruitment: the recruits of {} have no known parents</source>
        <translation>recruitment&#xa0;: les recrues de {} n’ont pas de parents connus</translation>
    </message>
    <message>
        <source>maturity: fish of age 0 cannot be their own parents</source>
        <translation>maturity&#xa0;: les poissons d’âge 0 ne peuvent pas être leurs propres parents</translation>
    </message>
    <message>
        <source>maturity: no age is both mature and of some weight in {}</source>
        <translation>maturity&#xa0;: aucun âge n’est à la fois mature et de poids non nul en {}</translation>
    </message>
    <message>
        <source>steepness can be drawn only for a curve that is given by steepness</source>
        <translation>la pente à l’origine ne peut être tirée que pour une courbe définie par cette pente</translation>
    </message>
    <message>
        <source>steepness must stay from {} to {:g}</source>
        <translation>la pente à l’origine doit rester entre {} et {:g}</translation>
    </message>
    <message>
        <source>{} is a multiplier, and must stay below {}</source>
        <translation>{} est un multiplicateur et doit rester sous {}</translation>
    </message>
    <message>
        <source>male_mortality needs two sexes</source>
        <translation>male_mortality exige deux sexes</translation>
    </message>
    <message>
        <source>{} needs the same years as {}</source>
        <translation>{} doit avoir les mêmes années que {}</translation>
    </message>
    <message>
        <source>a model can have draws or uncertainty, but not both</source>
        <translation>un modèle peut avoir draws ou uncertainty, mais pas les deux</translation>
    </message>
    <message>
        <source>{} needs the ages of {}, and all of its years or the latest ones</source>
        <translation>{} doit avoir les âges de {}, et toutes ses années ou les plus récentes</translation>
    </message>
    <message>
        <source>{}: every value must be from 0 to {:g}</source>
        <translation>{}&#xa0;: chaque valeur doit être comprise entre 0 et {:g}</translation>
    </message>
    <message>
        <source>{} and {} need the same draws</source>
        <translation>{} et {} doivent avoir les mêmes tirages</translation>
    </message>
    <message>
        <source>it needs one fleet, whose selectivity varies only by resampling</source>
        <translation>il faut une seule flottille, dont la sélectivité ne varie que par rééchantillonnage</translation>
    </message>
    <message>
        <source>{} needs the years of {}</source>
        <translation>{} doit avoir les années de {}</translation>
    </message>
    <message>
        <source>give either selectivity or fleet</source>
        <translation>donnez soit selectivity, soit fleet</translation>
    </message>
    <message>
        <source>a survey that counts numbers takes no weight</source>
        <translation>un relevé qui compte des effectifs ne prend pas de poids</translation>
    </message>
    <message>
        <source>the regimes&apos; probabilities add up to {:g}, not 1</source>
        <translation>la somme des probabilités des régimes est de {:g}, et non de 1</translation>
    </message>
    <message>
        <source>each of several regimes needs its catchability</source>
        <translation>s’il y a plusieurs régimes, chacun doit avoir sa capturabilité</translation>
    </message>
    <message>
        <source>published</source>
        <translation>publié</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importé</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>supposé</translation>
    </message>
    <message>
        <source>calibrated</source>
        <translation>calibré</translation>
    </message>
    <message>
        <source>derived</source>
        <translation>dérivé</translation>
    </message>
    <message>
        <source>the schedules that are drawn with &apos;{}&apos; must resample the same years</source>
        <translation>les valeurs tirées avec « {} » doivent rééchantillonner les mêmes années</translation>
    </message>
    <message>
        <source>only_when goes with a plain mean</source>
        <translation>only_when va avec une moyenne simple (mean)</translation>
    </message>
    <message>
        <source>total_variation is of the quantity itself, not of its change</source>
        <translation>total_variation porte sur la grandeur elle-même, et non sur sa variation</translation>
    </message>
    <message>
        <source>give above or below, not both</source>
        <translation>donnez above ou below, mais pas les deux</translation>
    </message>
    <message>
        <source>first_year needs the replicates to be taken first</source>
        <translation>first_year exige de traiter d’abord les réplicats</translation>
    </message>
    <message>
        <source>only_when, above and below need the years to be taken first</source>
        <translation>only_when, above et below exigent de traiter d’abord les années</translation>
    </message>
    <message>
        <source>only a quantity can be pooled, and it takes no reducer</source>
        <translation>seule une grandeur peut être regroupée, et elle ne prend pas de reducer</translation>
    </message>
    <message>
        <source>with replicates first, use lowest, highest or first_year</source>
        <translation>si les réplicats sont traités d’abord, utilisez lowest, highest ou first_year</translation>
    </message>
    <message>
        <source>with replicates first, the headline must be the mean</source>
        <translation>si les réplicats sont traités d’abord, headline doit être la moyenne (mean)</translation>
    </message>
    <message>
        <source>{} is one figure for all of the futures, so it has a mean but no {}</source>
        <translation>{} est un seul chiffre pour tous les avenirs; il a donc une moyenne (mean), mais pas de {}</translation>
    </message>
    <message>
        <source>not by {}</source>
        <translation>pas d’ici {}</translation>
    </message>
    <message>
        <source>every future gives the same answer at that level; is it in the right unit?</source>
        <translation>tous les avenirs donnent la même réponse à ce niveau; est-il dans la bonne unité?</translation>
    </message>
    <message>
        <source>the catch</source>
        <translation>la capture</translation>
    </message>
    <message>
        <source>the recruitment</source>
        <translation>le recrutement</translation>
    </message>
    <message>
        <source>the fishing mortality</source>
        <translation>la mortalité par pêche</translation>
    </message>
    <message>
        <source>the spawning biomass</source>
        <translation>la biomasse reproductrice</translation>
    </message>
    <message>
        <source>the TAC is outside the agreed limits</source>
        <translation>le TAC sorte des limites convenues</translation>
    </message>
    <message>
        <source>the stock is estimated to be below the trigger</source>
        <translation>le stock soit estimé sous le seuil de déclenchement</translation>
    </message>
    <message>
        <source>{} is below {}</source>
        <translation>{} soit sous {}</translation>
    </message>
    <message>
        <source>{} is at or below {}</source>
        <translation>{} ne dépasse pas {}</translation>
    </message>
    <message>
        <source>{} is above {}</source>
        <translation>{} dépasse {}</translation>
    </message>
    <message>
        <source>{} is at or above {}</source>
        <translation>{} atteigne au moins {}</translation>
    </message>
    <message>
        <source>the TAC</source>
        <translation>le TAC</translation>
    </message>
    <message>
        <source>the {}</source>
        <translation>la valeur «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>its unfished level</source>
        <translation>son niveau sans pêche</translation>
    </message>
    <message>
        <source>its level at MSY</source>
        <translation>son niveau au RMD</translation>
    </message>
    <message>
        <source>its level in {}</source>
        <translation>son niveau de {}</translation>
    </message>
    <message>
        <source>its lowest level in {}</source>
        <translation>son plus bas niveau de {}</translation>
    </message>
    <message>
        <source>its average level in {}</source>
        <translation>son niveau moyen de {}</translation>
    </message>
    <message>
        <source>{} relative to {}</source>
        <translation>{} par rapport à {}</translation>
    </message>
    <message>
        <source>the size of the yearly change in {}</source>
        <translation>l’ampleur du changement annuel pour {}</translation>
    </message>
    <message>
        <source>the yearly percentage fall in {}</source>
        <translation>la baisse annuelle en pourcentage pour {}</translation>
    </message>
    <message>
        <source>the yearly fall in {}</source>
        <translation>la baisse annuelle pour {}</translation>
    </message>
    <message>
        <source>{share} of {level}</source>
        <translation>{share} de {level}</translation>
    </message>
    <message>
        <source>{} times {}</source>
        <translation>{} fois {}</translation>
    </message>
    <message>
        <source>the highest yearly chance, in {years}, that {event}</source>
        <translation>la plus forte probabilité annuelle, en {years}, que {event}</translation>
    </message>
    <message>
        <source>the lowest yearly chance, in {years}, that {event}</source>
        <translation>la plus faible probabilité annuelle, en {years}, que {event}</translation>
    </message>
    <message>
        <source>the first year of {years} in which the chance that {event} reaches {level}</source>
        <translation>la première année de {years} où la probabilité que {event} atteint {level}</translation>
    </message>
    <message>
        <source>the chance that {event} at least once in {years}</source>
        <translation>la probabilité que {event} au moins une fois en {years}</translation>
    </message>
    <message>
        <source>the chance that {event} throughout {years}</source>
        <translation>la probabilité que {event} tout au long de {years}</translation>
    </message>
    <message>
        <source>the share of the years {years} in which {event}</source>
        <translation>la part des années {years} où il arrive que {event}</translation>
    </message>
    <message>
        <source>{series} averaged over the futures, at its highest in {years}</source>
        <translation>{series} en moyenne sur les avenirs, à son maximum en {years}</translation>
    </message>
    <message>
        <source>{series} averaged over the futures, at its lowest in {years}</source>
        <translation>{series} en moyenne sur les avenirs, à son minimum en {years}</translation>
    </message>
    <message>
        <source>the first year of {years} in which {series} reaches {level} on average</source>
        <translation>la première année de {years} où {series} atteint {level} en moyenne</translation>
    </message>
    <message>
        <source>{series} in all the years {years} and all futures together</source>
        <translation>{series} sur l’ensemble des années {years} et des avenirs</translation>
    </message>
    <message>
        <source>the average yearly variation in {series} over {years}</source>
        <translation>la variation annuelle moyenne pour {series} sur {years}</translation>
    </message>
    <message>
        <source>{series} in {years}</source>
        <translation>{series} en {years}</translation>
    </message>
    <message>
        <source>{series} averaged over {years}</source>
        <translation>{series} en moyenne sur {years}</translation>
    </message>
    <message>
        <source>{series} at its lowest in {years}</source>
        <translation>{series} à son minimum en {years}</translation>
    </message>
    <message>
        <source>{series} at its highest in {years}</source>
        <translation>{series} à son maximum en {years}</translation>
    </message>
    <message>
        <source>{} is not zero</source>
        <translation>{} diffère de zéro</translation>
    </message>
    <message>
        <source>{} (only in years when {})</source>
        <translation>{} (seulement les années où il arrive que {})</translation>
    </message>
    <message>
        <source>the chance that {}</source>
        <translation>la probabilité que {}</translation>
    </message>
    <message>
        <source>{}, relative to {}</source>
        <translation>{}, par rapport à {}</translation>
    </message>
    <message>
        <source>a level goes with share_below, share_above or first_year, and no other reducer</source>
        <translation>level va avec share_below, share_above ou first_year, et avec aucun autre reducer</translation>
    </message>
    <message>
        <source>give either a quantity or conditions</source>
        <translation>donnez soit une grandeur, soit des conditions</translation>
    </message>
    <message>
        <source>divide by a reference point or by a reference, not both</source>
        <translation>divisez par un point de référence ou par une référence, mais pas par les deux</translation>
    </message>
    <message>
        <source>conditions cannot be divided, or turned into a change</source>
        <translation>des conditions ne peuvent être ni divisées ni converties en variation</translation>
    </message>
    <message>
        <source>with conditions, use mean, lowest, highest or first_year</source>
        <translation>avec des conditions, utilisez mean, lowest, highest ou first_year</translation>
    </message>
    <message>
        <source>the chance to reach must be above 0%, and at most 100%</source>
        <translation>la probabilité à atteindre doit dépasser 0&#xa0;% et valoir au plus 100&#xa0;%</translation>
    </message>
    <message>
        <source>a chance is a mean over the futures; any percentile of it is 0% or 100%</source>
        <translation>une probabilité est une moyenne sur les avenirs; chacun de ses centiles vaut 0&#xa0;% ou 100&#xa0;%</translation>
    </message>
    <message>
        <source>its statistic looks no further than {}</source>
        <translation>sa statistique ne va pas au-delà de {}</translation>
    </message>
    <message>
        <source>no procedure could fail {} {}</source>
        <translation>aucune procédure ne pourrait échouer au critère {} {}</translation>
    </message>
    <message>
        <source>no procedure could meet {} {}</source>
        <translation>aucune procédure ne pourrait satisfaire au critère {} {}</translation>
    </message>
    <message>
        <source>recruits per spawner cannot have a break point</source>
        <translation>les recrues par reproducteur ne peuvent pas avoir de point de rupture</translation>
    </message>
    <message>
        <source>steepness must be at most {:g}</source>
        <translation>la pente à l’origine doit valoir au plus {:g}</translation>
    </message>
    <message>
        <source>some part must have a chance in every year, at any spawning biomass</source>
        <translation>une partie au moins doit avoir une probabilité chaque année, à toute biomasse reproductrice</translation>
    </message>
    <message>
        <source>bounded Beverton-Holt</source>
        <translation>de Beverton-Holt bornée</translation>
    </message>
    <message>
        <source>segmented</source>
        <translation>segmentée</translation>
    </message>
    <message>
        <source>hockey-stick</source>
        <translation>en bâton de hockey</translation>
    </message>
    <message>
        <source>drawn curves say for themselves whether they give medians</source>
        <translation>les courbes tirées indiquent elles-mêmes si elles donnent des médianes</translation>
    </message>
    <message>
        <source>each part of a mixture says for itself whether it gives medians</source>
        <translation>chaque partie d’un mélange indique elle-même si elle donne des médianes</translation>
    </message>
    <message>
        <source>give either at_age or table</source>
        <translation>donnez soit at_age, soit table</translation>
    </message>
    <message>
        <source>give resample or walk, not both</source>
        <translation>donnez resample ou walk, mais pas les deux</translation>
    </message>
    <message>
        <source>resample and walk need a table</source>
        <translation>resample et walk exigent un tableau (table)</translation>
    </message>
    <message>
        <source>{} has no row for {} to resample</source>
        <translation>{} n’a pas de ligne à rééchantillonner pour {}</translation>
    </message>
    <message>
        <source>Fishing mortality at age</source>
        <translation>Mortalité par pêche à l’âge</translation>
    </message>
    <message>
        <source>The CVs of [DISCARD] and [DISC_WEIGHT] were not used: landings and discards share the error of the catch weights.</source>
        <translation>Les CV de [DISCARD] et de [DISC_WEIGHT] n’ont pas servi&#xa0;: les débarquements et les rejets partagent l’erreur des poids dans les captures.</translation>
    </message>
    <message>
        <source>The share discarded is the fleets&apos; average, at their last year&apos;s shares of F.</source>
        <translation>La part rejetée est la moyenne des flottilles, selon leurs parts de F de la dernière année.</translation>
    </message>
    <message>
        <source>Recruits of age 0 come from the same year&apos;s spawning, and are taken to be immature. This case has not been checked against AGEPRO.</source>
        <translation>Les recrues d’âge 0 viennent de la fraie de la même année, et sont supposées immatures. Ce cas n’a pas été comparé à AGEPRO.</translation>
    </message>
    <message>
        <source>{:,} draws for {}, from [BOOTSTRAP]</source>
        <translation>{:,} tirages pour {}, d’après [BOOTSTRAP]</translation>
    </message>
    <message>
        <source>Stock weight at age</source>
        <translation>Poids du stock à l’âge</translation>
    </message>
    <message>
        <source>Catch weight at age</source>
        <translation>Poids des captures à l’âge</translation>
    </message>
    <message>
        <source>[{}] has means above its bound of {:g}, below which every draw is held.</source>
        <translation>[{}] a des moyennes supérieures à sa borne de {:g}, sous laquelle chaque tirage est maintenu.</translation>
    </message>
    <message>
        <source>weights up to {:g} kg and M up to {:g}, from [BOUNDS] or AGEPRO&apos;s defaults</source>
        <translation>poids jusqu’à {:g} kg et M jusqu’à {:g}, d’après [BOUNDS] ou les valeurs par défaut d’AGEPRO</translation>
    </message>
    <message>
        <source>Bounds on errors</source>
        <translation>Bornes des erreurs</translation>
    </message>
    <message>
        <source>Time of spawning</source>
        <translation>Moment de la fraie</translation>
    </message>
    <message>
        <source>under other procedures, about as the fleets share the last year&apos;s harvest</source>
        <translation>sous les autres procédures, à peu près comme les flottilles se partagent les prélèvements de la dernière année</translation>
    </message>
    <message>
        <source>Shares of a TAC</source>
        <translation>Parts d’un TAC</translation>
    </message>
    <message>
        <source>AGEPRO&apos;s projection from {} to {}. It has no history.</source>
        <translation>La projection d’AGEPRO de {} à {}. Elle n’a pas d’historique.</translation>
    </message>
    <message>
        <source>Total landings</source>
        <translation>Débarquements totaux</translation>
    </message>
    <message>
        <source>Landed numbers at age</source>
        <translation>Débarquements en nombre à l’âge</translation>
    </message>
    <message>
        <source>Discarded numbers at age</source>
        <translation>Rejets en nombre à l’âge</translation>
    </message>
    <message>
        <source>Landed weight at age</source>
        <translation>Poids à l’âge des débarquements</translation>
    </message>
    <message>
        <source>Discarded weight at age</source>
        <translation>Poids à l’âge des rejets</translation>
    </message>
    <message>
        <source>Total discards</source>
        <translation>Rejets totaux</translation>
    </message>
    <message>
        <source>sheet {}</source>
        <translation>feuille {}</translation>
    </message>
    <message>
        <source>{} holds several stocks: {}</source>
        <translation>{} contient plusieurs stocks : {}</translation>
    </message>
    <message>
        <source>it only shapes AGEPRO&apos;s report.</source>
        <translation>il ne sert qu’à la présentation du rapport d’AGEPRO.</translation>
    </message>
    <message>
        <source>[GENERAL] turns discards off.</source>
        <translation>[GENERAL] désactive les rejets.</translation>
    </message>
    <message>
        <source>it serves only the year&apos;s mean biomass, which is not worked out.</source>
        <translation>il ne sert qu’à la biomasse moyenne de l’année, qui n’est pas calculée.</translation>
    </message>
    <message>
        <source>the first year</source>
        <translation>la première année</translation>
    </message>
    <message>
        <source>the last year</source>
        <translation>la dernière année</translation>
    </message>
    <message>
        <source>the first age</source>
        <translation>le premier âge</translation>
    </message>
    <message>
        <source>the last age</source>
        <translation>le dernier âge</translation>
    </message>
    <message>
        <source>the number of simulations</source>
        <translation>le nombre de simulations</translation>
    </message>
    <message>
        <source>the number of fleets</source>
        <translation>le nombre de flottilles</translation>
    </message>
    <message>
        <source>the number of models</source>
        <translation>le nombre de modèles</translation>
    </message>
    <message>
        <source>the block [{}] is missing</source>
        <translation>il manque le bloc [{}]</translation>
    </message>
    <message>
        <source>the source</source>
        <translation>la source</translation>
    </message>
    <message>
        <source>draws from a file are not supported; give the means and CVs in the input</source>
        <translation>les tirages lus dans un fichier ne sont pas pris en charge; donnez les moyennes et les CV dans le fichier d’entrée</translation>
    </message>
    <message>
        <source>the number of rows</source>
        <translation>le nombre de lignes</translation>
    </message>
    <message>
        <source>a multiplier must be above 0</source>
        <translation>un multiplicateur doit être supérieur à 0</translation>
    </message>
    <message>
        <source>{:,} rows are asked for, and {} has {:,}</source>
        <translation>{:,} lignes sont demandées, et {} en a {:,}</translation>
    </message>
    <message>
        <source>{} has {:,} rows and the input asks for {:,}; {:,} are used.</source>
        <translation>{} a {:,} lignes et le fichier d’entrée en demande {:,}; {:,} sont utilisées.</translation>
    </message>
    <message>
        <source>{} has more columns than the input&apos;s {} ages; the rest are not used.</source>
        <translation>{} a plus de colonnes que les {} âges du fichier d’entrée; les autres ne servent pas.</translation>
    </message>
    <message>
        <source>a code</source>
        <translation>un code</translation>
    </message>
    <message>
        <source>give a target above 0, and a chance between 0% and 100%</source>
        <translation>donnez une cible supérieure à 0, et une probabilité entre 0&#xa0;% et 100&#xa0;%</translation>
    </message>
    <message>
        <source>the year</source>
        <translation>l’année</translation>
    </message>
    <message>
        <source>a count</source>
        <translation>un nombre de valeurs</translation>
    </message>
    <message>
        <source>AGEPRO 4 has no such block.</source>
        <translation>AGEPRO 4 n’a pas de bloc de ce nom.</translation>
    </message>
    <message>
        <source>a later block of that name replaces it.</source>
        <translation>un bloc ultérieur du même nom le remplace.</translation>
    </message>
    <message>
        <source>{} has more values than it needs, which are not used. See line {}.</source>
        <translation>{} a plus de valeurs qu’il n’en faut; elles ne servent pas. Voir la ligne {}.</translation>
    </message>
    <message>
        <source>{} were not used. For each: {}</source>
        <translation>{} n’ont pas été utilisés. Pour chacun : {}</translation>
    </message>
    <message>
        <source>give [REBUILD] or [PSTAR], not both</source>
        <translation>donnez [REBUILD] ou [PSTAR], mais pas les deux</translation>
    </message>
    <message>
        <source>Spawning biomass</source>
        <translation>Biomasse reproductrice</translation>
    </message>
    <message>
        <source>{} was not used: {}</source>
        <translation>{} n’a pas servi&#xa0;: {}</translation>
    </message>
    <message>
        <source>fish</source>
        <translation>poissons</translation>
    </message>
    <message>
        <source>thousands</source>
        <translation>milliers</translation>
    </message>
    <message>
        <source>billions</source>
        <translation>milliards</translation>
    </message>
    <message>
        <source>{} was changed from {} to {}.</source>
        <translation>{} a été converti de {} en {}.</translation>
    </message>
    <message>
        <source>The stated units do not agree with catch numbers × weight.</source>
        <translation>Les unités déclarées ne concordent pas avec les captures en nombre × le poids.</translation>
    </message>
    <message>
        <source>Numbers are taken to be in {}, weights in {} and biomass in {}.</source>
        <translation>Les effectifs sont supposés en {}, les poids en {} et la biomasse en {}.</translation>
    </message>
    <message>
        <source>TAC</source>
        <translation>TAC</translation>
    </message>
    <message>
        <source>TAC change</source>
        <translation>Variation du TAC</translation>
    </message>
    <message>
        <source>H: harvest rate</source>
        <translation>H&#xa0;: taux d’exploitation</translation>
    </message>
    <message>
        <source>r: the index&apos;s last two years over the three before</source>
        <translation>r&#xa0;: les deux dernières années de l’indice sur les trois précédentes</translation>
    </message>
    <message>
        <source>Lref: reference length</source>
        <translation>Lref&#xa0;: longueur de référence</translation>
    </message>
    <message>
        <source>f: mean length over Lref</source>
        <translation>f&#xa0;: longueur moyenne sur Lref</translation>
    </message>
    <message>
        <source>I: latest index</source>
        <translation>I&#xa0;: dernier indice</translation>
    </message>
    <message>
        <source>Itrigger: w × Iloss</source>
        <translation>Itrigger&#xa0;: w × Iloss</translation>
    </message>
    <message>
        <source>b: safeguard, I over Itrigger up to 1</source>
        <translation>b&#xa0;: sauvegarde, I sur Itrigger jusqu’à 1</translation>
    </message>
    <message>
        <source>m: multiplier</source>
        <translation>m&#xa0;: facteur</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>Facteur</translation>
    </message>
    <message>
        <source>It scales the TAC, and is the usual parameter to tune.</source>
        <translation>Il multiplie le TAC; c’est le paramètre que l’on règle d’habitude.</translation>
    </message>
    <message>
        <source>Trigger over lowest index</source>
        <translation>Seuil sur l’indice le plus bas</translation>
    </message>
    <message>
        <source>Below w times Iloss, the TAC is cut in proportion, with no limit on change.</source>
        <translation>Sous w fois Iloss, le TAC est réduit en proportion, sans limite de variation.</translation>
    </message>
    <message>
        <source>Lowest index</source>
        <translation>Indice le plus bas</translation>
    </message>
    <message>
        <source>The agreed lowest value of the index; otherwise that of the past years.</source>
        <translation>La valeur la plus basse convenue de l’indice; sinon celle des années passées.</translation>
    </message>
    <message>
        <source>Years in the latest index</source>
        <translation>Années du dernier indice</translation>
    </message>
    <message>
        <source>The latest index, I, is the mean of this many years.</source>
        <translation>Le dernier indice, I, est la moyenne de ce nombre d’années.</translation>
    </message>
    <message>
        <source>Index over its lowest value</source>
        <translation>Indice sur sa valeur la plus basse</translation>
    </message>
    <message>
        <source>TAC = I × H × b × m, where b = min(1, I / (w × Iloss))</source>
        <translation>TAC = I × H × b × m, où b = min(1, I / (w × Iloss))</translation>
    </message>
    <message>
        <source>Harvest rate</source>
        <translation>Taux d’exploitation</translation>
    </message>
    <message>
        <source>The catch for each unit of index; otherwise its mean in the past years.</source>
        <translation>La capture par unité d’indice; sinon sa moyenne des années passées.</translation>
    </message>
    <message>
        <source>TAC = last TAC × r × b × m, where r is the index&apos;s change and b = min(1, I / (w × Iloss))</source>
        <translation>TAC = dernier TAC × r × b × m, où r est la variation de l’indice et b = min(1, I / (w × Iloss))</translation>
    </message>
    <message>
        <source>the index is steady</source>
        <translation>l’indice est stable</translation>
    </message>
    <message>
        <source>ICES rfb</source>
        <translation>CIEM rfb</translation>
    </message>
    <message>
        <source>TAC = last TAC × r × f × b × m, where r is the index&apos;s change, f = mean length / Lref and b = min(1, I / (w × Iloss))</source>
        <translation>TAC = dernier TAC × r × f × b × m, où r est la variation de l’indice, f = longueur moyenne / Lref et b = min(1, I / (w × Iloss))</translation>
    </message>
    <message>
        <source>Reference length</source>
        <translation>Longueur de référence</translation>
    </message>
    <message>
        <source>The mean length expected when F equals M: 0.75 Lc + 0.25 Linf.</source>
        <translation>La longueur moyenne attendue quand F égale M&#xa0;: 0,75 Lc + 0,25 Linf.</translation>
    </message>
    <message>
        <source>the index is steady, and the mean length is Lref</source>
        <translation>l’indice est stable et la longueur moyenne vaut Lref</translation>
    </message>
    <message>
        <source>most fished age</source>
        <translation>âge le plus pêché</translation>
    </message>
    <message>
        <source>Mean F</source>
        <translation>F moyen</translation>
    </message>
    <message>
        <source>ages {}</source>
        <translation>âges {}</translation>
    </message>
    <message>
        <source>Index “{}”</source>
        <translation>Indice «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>Spawning biomass / dynamic unfished</source>
        <translation>BSR / niveau dynamique sans pêche</translation>
    </message>
    <message>
        <source>Spawning potential ratio</source>
        <translation>Ratio du potentiel de reproduction</translation>
    </message>
    <message>
        <source>Estimated to be below the trigger</source>
        <translation>Estimation sous le déclencheur</translation>
    </message>
    <message>
        <source>{}: the stock that it sees</source>
        <translation>{}&#xa0;: stock observé</translation>
    </message>
    <message>
        <source>{}: mean age</source>
        <translation>{}&#xa0;: âge moyen</translation>
    </message>
    <message>
        <source>Mean length in the catch</source>
        <translation>Longueur moyenne des captures</translation>
    </message>
    <message>
        <source>years</source>
        <translation>années</translation>
    </message>
    <message>
        <source>Mean age in the catch</source>
        <translation>Âge moyen des captures</translation>
    </message>
    <message>
        <source>Catch: {}</source>
        <translation>Captures&#xa0;: {}</translation>
    </message>
    <message>
        <source>Share of the catch that is discarded (%)</source>
        <translation>Part des captures qui est rejetée (%)</translation>
    </message>
    <message>
        <source>Share of discards that survive (%)</source>
        <translation>Part des rejets qui survit (%)</translation>
    </message>
    <message>
        <source>{}: {} cannot be {:g}</source>
        <translation>{}&#xa0;: {} ne peut pas valoir {:g}</translation>
    </message>
    <message>
        <source>{}: {} needs {} too</source>
        <translation>{}&#xa0;: {} exige aussi {}</translation>
    </message>
    <message>
        <source>Catch with the discards that survive, if the TAC is dead catch</source>
        <translation>Captures avec les rejets qui survivent, si le TAC porte sur les captures mortes</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Débarquements</translation>
    </message>
    <message>
        <source>TAC outside the agreed limits</source>
        <translation>TAC hors des limites convenues</translation>
    </message>
    <message>
        <source>operating model</source>
        <translation>modèle opérationnel</translation>
    </message>
    <message>
        <source>indicator</source>
        <translation>indicateur</translation>
    </message>
    <message>
        <source>Index for {}</source>
        <translation>Indice de {}</translation>
    </message>
    <message>
        <source>The rule uses this value in place of the {} result, which was {}.</source>
        <translation>La règle utilise cette valeur au lieu du résultat de {}, qui était de {}.</translation>
    </message>
    <message>
        <source>{} needs a value for each year and column</source>
        <translation>{} doit avoir une valeur pour chaque année et chaque colonne</translation>
    </message>
    <message>
        <source>{}: years must rise, but {} follows {}</source>
        <translation>{}&#xa0;: les années doivent être croissantes, mais {} suit {}</translation>
    </message>
    <message>
        <source>column of {}</source>
        <translation>colonne de {}</translation>
    </message>
    <message>
        <source>{}, draw {}: {}</source>
        <translation>{}, tirage {} : {}</translation>
    </message>
    <message>
        <source>column of {} called</source>
        <translation>dans {}, colonne</translation>
    </message>
    <message>
        <source>{}: a bandwidth needs residuals</source>
        <translation>{} : une largeur de bande exige des résidus</translation>
    </message>
    <message>
        <source>{}: give sigma or residuals, not both</source>
        <translation>{} : indiquez sigma ou des résidus, mais pas les deux</translation>
    </message>
    <message>
        <source>{}: residuals go with curves that give medians</source>
        <translation>{} : les résidus vont avec des courbes qui donnent des médianes</translation>
    </message>
    <message>
        <source>fill exactly one of {}</source>
        <translation>remplissez une seule des colonnes {}</translation>
    </message>
    <message>
        <source>only a Beverton-Holt curve can have an exponent</source>
        <translation>seule une courbe de Beverton-Holt peut avoir un exposant</translation>
    </message>
    <message>
        <source>{} must be from {:g} to {:g}</source>
        <translation>{} doit être de {:g} à {:g}</translation>
    </message>
    <message>
        <source>a value is missing</source>
        <translation>une valeur manque</translation>
    </message>
    <message>
        <source>Markov matrix</source>
        <translation>matrice de Markov</translation>
    </message>
    <message>
        <source>empirical recruits per spawner</source>
        <translation>recrues par reproducteur empiriques</translation>
    </message>
    <message>
        <source>resampled recruits</source>
        <translation>recrues rééchantillonnées</translation>
    </message>
    <message>
        <source>two-stage empirical recruits per spawner</source>
        <translation>recrues par reproducteur empiriques à deux paliers</translation>
    </message>
    <message>
        <source>Ricker</source>
        <translation>Ricker</translation>
    </message>
    <message>
        <source>Shepherd</source>
        <translation>Shepherd</translation>
    </message>
    <message>
        <source>lognormal</source>
        <translation>lognormal</translation>
    </message>
    <message>
        <source>time-varying empirical recruits</source>
        <translation>recrues empiriques variables dans le temps</translation>
    </message>
    <message>
        <source>Beverton-Holt with autocorrelation</source>
        <translation>Beverton-Holt avec autocorrélation</translation>
    </message>
    <message>
        <source>Ricker with autocorrelation</source>
        <translation>Ricker avec autocorrélation</translation>
    </message>
    <message>
        <source>Shepherd with autocorrelation</source>
        <translation>Shepherd avec autocorrélation</translation>
    </message>
    <message>
        <source>lognormal with autocorrelation</source>
        <translation>lognormal avec autocorrélation</translation>
    </message>
    <message>
        <source>empirical distribution of recruits</source>
        <translation>distribution empirique des recrues</translation>
    </message>
    <message>
        <source>two-stage empirical distribution of recruits</source>
        <translation>distribution empirique des recrues à deux paliers</translation>
    </message>
    <message>
        <source>linear predictor of recruits per spawner</source>
        <translation>prédicteur linéaire des recrues par reproducteur</translation>
    </message>
    <message>
        <source>loglinear predictor of recruits per spawner</source>
        <translation>prédicteur loglinéaire des recrues par reproducteur</translation>
    </message>
    <message>
        <source>linear predictor of recruits</source>
        <translation>prédicteur linéaire des recrues</translation>
    </message>
    <message>
        <source>loglinear predictor of recruits</source>
        <translation>prédicteur loglinéaire des recrues</translation>
    </message>
    <message>
        <source>fixed recruits</source>
        <translation>recrues fixes</translation>
    </message>
    <message>
        <source>empirical distribution with a decline to zero</source>
        <translation>distribution empirique avec déclin jusqu’à zéro</translation>
    </message>
    <message>
        <source>{:g} is negative</source>
        <translation>{:g} est négatif</translation>
    </message>
    <message>
        <source>the predicted recruits are out of range</source>
        <translation>les recrues prédites sont hors limites</translation>
    </message>
    <message>
        <source>a model</source>
        <translation>un modèle</translation>
    </message>
    <message>
        <source>recruitment model {} is not supported</source>
        <translation>le modèle de recrutement {} n’est pas pris en charge</translation>
    </message>
    <message>
        <source>The chances of the recruitment models do not add up to 1 in every year. As in AGEPRO, the first model has any shortfall, and the last lose any excess.</source>
        <translation>Les probabilités des modèles de recrutement ne totalisent pas 1 chaque année. Comme dans AGEPRO, le premier modèle reçoit ce qui manque, et les derniers perdent l’excédent.</translation>
    </message>
    <message>
        <source>An autocorrelated model&apos;s errors run on through the years in which another model is drawn. In AGEPRO they do not, so the results can differ.</source>
        <translation>Les erreurs d’un modèle autocorrélé se poursuivent pendant les années où un autre modèle est tiré. Ce n’est pas le cas dans AGEPRO; les résultats peuvent donc différer.</translation>
    </message>
    <message>
        <source>{}, year {}, column {}: {}</source>
        <translation>{}, année {}, colonne {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>{}: {:,} draws of {:,} years and {:,} ages are over the limit of {:,} values; use at most {:,} draws</source>
        <translation>{} : {:,} tirages de {:,} années et {:,} âges dépassent la limite de {:,} valeurs; utilisez au plus {:,} tirages</translation>
    </message>
    <message>
        <source>a model has no use for it.</source>
        <translation>un modèle n’en a pas l’usage.</translation>
    </message>
    <message>
        <source>{}: there can be {:,} draws, not {:,}</source>
        <translation>{}&#xa0;: il peut y avoir {:,} tirages, et non {:,}</translation>
    </message>
    <message>
        <source>{} has {:,} iterations, and {} has {:,}</source>
        <translation>{} compte {:,} itérations, et {} en compte {:,}</translation>
    </message>
    <message>
        <source>Iterations with no numbers or no F are left out ({:,} of {:,}).</source>
        <translation>Les itérations sans effectifs ou sans F sont omises ({:,} sur {:,}).</translation>
    </message>
    <message>
        <source>The last catch is of {}, so the F of later years is left out.</source>
        <translation>Les dernières captures sont de {}; le F des années suivantes est donc omis.</translation>
    </message>
    <message>
        <source>The years after {} are left out.</source>
        <translation>Les années après {} sont omises.</translation>
    </message>
    <message>
        <source>it is a harvest rate (hr), and not F.</source>
        <translation>c’est un taux d’exploitation (hr), et non F.</translation>
    </message>
    <message>
        <source>{} is taken to be F.</source>
        <translation>{} est supposé être F.</translation>
    </message>
    <message>
        <source>no fish were discarded.</source>
        <translation>aucun poisson n’a été rejeté.</translation>
    </message>
    <message>
        <source>{} has no timing, and is placed at mid-year.</source>
        <translation>{} n’a pas de date et est placé au milieu de l’année.</translation>
    </message>
    <message>
        <source>must be the name of a CSV file in the study</source>
        <translation>doit être le nom d’un fichier CSV de l’étude</translation>
    </message>
    <message>
        <source>every cell must set the same parameters</source>
        <translation>chaque cellule doit définir les mêmes paramètres</translation>
    </message>
    <message>
        <source>{} needs a column for each of the cells</source>
        <translation>{} doit avoir une colonne pour chacune des cellules</translation>
    </message>
    <message>
        <source>the mean must lie from lowest to highest</source>
        <translation>la moyenne doit être comprise entre lowest et highest</translation>
    </message>
    <message>
        <source>correlations must have {} rows of {}</source>
        <translation>correlations doit avoir {} lignes de {} valeurs</translation>
    </message>
    <message>
        <source>correlations must be symmetric and positive definite, with a diagonal of 1</source>
        <translation>correlations doit être une matrice symétrique définie positive, avec des 1 sur la diagonale</translation>
    </message>
    <message>
        <source>give a grid, a normal, or both</source>
        <translation>donnez grid, normal ou les deux</translation>
    </message>
    <message>
        <source>recent_recruitment needs recent_years</source>
        <translation>recent_recruitment exige recent_years</translation>
    </message>
    <message>
        <source>Greenland halibut</source>
        <translation>Flétan du Groenland</translation>
    </message>
    <message>
        <source>The 2010 method for testing management procedures for Greenland halibut in NAFO Subarea 2 and Divisions 3KLMNO. The paper reports no results.</source>
        <translation>La méthode de 2010 pour tester les procédures de gestion du flétan du Groenland dans la sous-zone 2 et les divisions 3KLMNO de l’OPANO. Le document ne présente aucun résultat.</translation>
    </message>
    <message>
        <source>The operating models are reconstructions from summary data, not NAFO&apos;s assessments, and there are no published results to check them against.</source>
        <translation>Les modèles opérationnels sont des reconstitutions à partir de données sommaires, et non les évaluations de l’OPANO; aucun résultat publié ne permet de les vérifier.</translation>
    </message>
    <message>
        <source>Butterworth and Rademeyer, April 2010 (the method)</source>
        <translation>Butterworth et Rademeyer, avril 2010 (la méthode)</translation>
    </message>
    <message>
        <source>Healey and Mahé, NAFO SCR Doc. 07/53, by way of the RAM Legacy database (the 2007 XSA)</source>
        <translation>Healey et Mahé, NAFO SCR Doc. 07/53, par l’entremise de la base de données RAM Legacy (la XSA de 2007)</translation>
    </message>
    <message>
        <source>DFO trawl surveys, as tabulated in P. Regular&apos;s multispic</source>
        <translation>Relevés au chalut du MPO, compilés dans multispic de P. Regular</translation>
    </message>
    <message>
        <source>Canadian spring survey</source>
        <translation>Relevé canadien de printemps</translation>
    </message>
    <message>
        <source>kt</source>
        <translation>kt</translation>
    </message>
    <message>
        <source>EU summer survey</source>
        <translation>Relevé d’été de l’UE</translation>
    </message>
    <message>
        <source>Canadian fall survey</source>
        <translation>Relevé canadien d’automne</translation>
    </message>
    <message>
        <source>Exploitable biomass 5–9</source>
        <translation>Biomasse exploitable 5–9</translation>
    </message>
    <message>
        <source>Exploitable numbers 5–9</source>
        <translation>Effectifs exploitables 5–9</translation>
    </message>
    <message>
        <source>Total numbers</source>
        <translation>Effectifs totaux</translation>
    </message>
    <message>
        <source>Biomass 5 and over</source>
        <translation>Biomasse des 5&#xa0;ans et plus</translation>
    </message>
    <message>
        <source>Rebuilding target</source>
        <translation>Cible de rétablissement</translation>
    </message>
    <message>
        <source>Should the TAC follow the trend of three surveys, or stay at 16,000 t? The target is that of the rebuilding plan, which the paper gives no year for; 2031 is assumed.</source>
        <translation>Le TAC doit-il suivre la tendance de trois relevés, ou rester à 16&#xa0;000 t? La cible est celle du plan de rétablissement, pour laquelle l’article ne donne pas d’année; 2031 est supposée.</translation>
    </message>
    <message>
        <source>Follow the surveys</source>
        <translation>Suivre les relevés</translation>
    </message>
    <message>
        <source>Keep 16,000 t</source>
        <translation>Garder 16&#xa0;000 t</translation>
    </message>
    <message>
        <source>A small stock breeds less well (SCAA model)</source>
        <translation>Un petit stock se reproduit moins bien (modèle SCAA)</translation>
    </message>
    <message>
        <source>Good and poor years come in runs (SCAA model)</source>
        <translation>Bonnes et mauvaises années se suivent (modèle SCAA)</translation>
    </message>
    <message>
        <source>Good and poor years come in runs (XSA model)</source>
        <translation>Bonnes et mauvaises années se suivent (modèle XSA)</translation>
    </message>
    <message>
        <source>Catches exceed the TAC (SCAA model)</source>
        <translation>Les captures dépassent le TAC (modèle SCAA)</translation>
    </message>
    <message>
        <source>Catches exceed the TAC (XSA model)</source>
        <translation>Les captures dépassent le TAC (modèle XSA)</translation>
    </message>
    <message>
        <source>Both base models</source>
        <translation>Les deux modèles de base</translation>
    </message>
    <message>
        <source>All the variants</source>
        <translation>Toutes les variantes</translation>
    </message>
    <message>
        <source>The TAC follows the mean five-year trend of the three surveys.</source>
        <translation>Le TAC suit la tendance moyenne des trois relevés sur cinq ans.</translation>
    </message>
    <message>
        <source>As modFree, but the TAC moves by at most 15% a year.</source>
        <translation>Comme modFree, mais le TAC varie d’au plus 15&#xa0;% par an.</translation>
    </message>
    <message>
        <source>The TAC stays at 16,000 t.</source>
        <translation>Le TAC reste à 16&#xa0;000&#xa0;t.</translation>
    </message>
    <message>
        <source>Biomass 5+ in 2031 (t)</source>
        <translation>Biomasse 5+ en 2031 (t)</translation>
    </message>
    <message>
        <source>The rebuilding plan&apos;s target. The paper sets no year for it; 2031 is assumed.</source>
        <translation>La cible du plan de rétablissement. Le document ne fixe pas d’échéance; on suppose 2031.</translation>
    </message>
    <message>
        <source>Lowest biomass 5–9 / 2011</source>
        <translation>Biomasse 5–9 min. / 2011</translation>
    </message>
    <message>
        <source>The paper wants a low risk of steep decline, and gives no figure. Assumed: a fall by a quarter in at most one future in ten.</source>
        <translation>Le document vise un faible risque de déclin marqué, sans le chiffrer. Hypothèse&#xa0;: une baisse d’un quart dans au plus un avenir sur dix.</translation>
    </message>
    <message>
        <source>Catch variation (%)</source>
        <translation>Variation des captures (%)</translation>
    </message>
    <message>
        <source>The paper wants a low risk of variation above 15%, and gives no figure. Assumed: at most one future in ten.</source>
        <translation>Le document vise un faible risque de variation de plus de 15&#xa0;%, sans le chiffrer. Hypothèse&#xa0;: au plus un avenir sur dix.</translation>
    </message>
    <message>
        <source>Exploitable biomass and catch</source>
        <translation>Biomasse exploitable et captures</translation>
    </message>
    <message>
        <source>Spring survey biomass</source>
        <translation>Biomasse du relevé de printemps</translation>
    </message>
    <message>
        <source>Summer survey biomass</source>
        <translation>Biomasse du relevé d’été</translation>
    </message>
    <message>
        <source>Fall survey biomass</source>
        <translation>Biomasse du relevé d’automne</translation>
    </message>
    <message>
        <source>Exploitable biomass 5–9, 2031 / 2011</source>
        <translation>Biomasse expl. 5–9, 2031 / 2011</translation>
    </message>
    <message>
        <source>The stock in 2031, as a multiple of its size in 2011.</source>
        <translation>Le stock en 2031, en multiple de sa taille en 2011.</translation>
    </message>
    <message>
        <source>Exploitable biomass 5–9, 2016 / 2011</source>
        <translation>Biomasse expl. 5–9, 2016 / 2011</translation>
    </message>
    <message>
        <source>The stock in 2016, as a multiple of its size in 2011.</source>
        <translation>Le stock en 2016, en multiple de sa taille en 2011.</translation>
    </message>
    <message>
        <source>Exploitable biomass 5–9, lowest / 2011</source>
        <translation>Biomasse expl. 5–9, min. / 2011</translation>
    </message>
    <message>
        <source>The stock at its lowest in 2011–2031, as a share of its size in 2011.</source>
        <translation>Le stock à son plus bas en 2011–2031, en proportion de sa taille en 2011.</translation>
    </message>
    <message>
        <source>Exploitable biomass 5–9, lowest / min</source>
        <translation>Biomasse expl. 5–9, min. / min. passé</translation>
    </message>
    <message>
        <source>The stock at its lowest in 2011–2031, as a multiple of its lowest in 1975–2010.</source>
        <translation>Le stock à son plus bas en 2011–2031, en multiple de son minimum de 1975–2010.</translation>
    </message>
    <message>
        <source>Exploitable biomass 5–9, 2031 / target</source>
        <translation>Biomasse expl. 5–9, 2031 / cible</translation>
    </message>
    <message>
        <source>The stock in 2031, as a multiple of its mean in 1975–1999.</source>
        <translation>Le stock en 2031, en multiple de sa moyenne de 1975–1999.</translation>
    </message>
    <message>
        <source>Exploitable biomass 5–9, 2031 / MSY</source>
        <translation>Biomasse expl. 5–9, 2031 / RMD</translation>
    </message>
    <message>
        <source>The stock in 2031, as a multiple of its size at maximum sustainable yield.</source>
        <translation>Le stock en 2031, en multiple de sa taille au rendement maximal durable.</translation>
    </message>
    <message>
        <source>Biomass 5 and over, 2031 (t)</source>
        <translation>Biomasse 5+, 2031 (t)</translation>
    </message>
    <message>
        <source>The measure that the rebuilding plan set its target on.</source>
        <translation>La mesure sur laquelle porte la cible du plan de rétablissement.</translation>
    </message>
    <message>
        <source>Catch, 2011 (t)</source>
        <translation>Captures, 2011 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught a year in 2011.</source>
        <translation>Tonnes capturées en 2011.</translation>
    </message>
    <message>
        <source>Catch, 2012 (t)</source>
        <translation>Captures, 2012 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught a year in 2012.</source>
        <translation>Tonnes capturées en 2012.</translation>
    </message>
    <message>
        <source>Mean catch, 2011–2015 (t)</source>
        <translation>Captures moy., 2011–2015 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught a year in 2011–2015.</source>
        <translation>Tonnes capturées par an en 2011–2015.</translation>
    </message>
    <message>
        <source>Mean catch, 2016–2020 (t)</source>
        <translation>Captures moy., 2016–2020 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught a year in 2016–2020.</source>
        <translation>Tonnes capturées par an en 2016–2020.</translation>
    </message>
    <message>
        <source>Tonnes caught a year in 2021–2030.</source>
        <translation>Tonnes capturées par année en 2021–2030.</translation>
    </message>
    <message>
        <source>Mean catch, 2011–2030 (t)</source>
        <translation>Captures moy., 2011–2030 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught a year in 2011–2030.</source>
        <translation>Tonnes capturées par an en 2011–2030.</translation>
    </message>
    <message>
        <source>Catch variation (AAV), 2011–2015 (%)</source>
        <translation>VAM des captures, 2011–2015 (%)</translation>
    </message>
    <message>
        <source>How much the catch moves from one year to the next, on average.</source>
        <translation>La variation moyenne des captures d’une année à l’autre.</translation>
    </message>
    <message>
        <source>Catch variation (AAV), 2011–2030 (%)</source>
        <translation>VAM des captures, 2011–2030 (%)</translation>
    </message>
    <message>
        <source>Share of years with a change above 15%</source>
        <translation>Part des années à variation &gt; 15&#xa0;%</translation>
    </message>
    <message>
        <source>How often, in 2011–2030, the catch moves by more than 15% in a year.</source>
        <translation>La fréquence, en 2011–2030, des variations annuelles des captures de plus de 15&#xa0;%.</translation>
    </message>
    <message>
        <source>Exploitable numbers 5–9, 2031 / 2011</source>
        <translation>Effectifs expl. 5–9, 2031 / 2011</translation>
    </message>
    <message>
        <source>Exploitable numbers 5–9, 2016 / 2011</source>
        <translation>Effectifs expl. 5–9, 2016 / 2011</translation>
    </message>
    <message>
        <source>Exploitable numbers 5–9, lowest / 2011</source>
        <translation>Effectifs expl. 5–9, min. / 2011</translation>
    </message>
    <message>
        <source>Exploitable numbers 5–9, lowest / min</source>
        <translation>Effectifs expl. 5–9, min. / min. passé</translation>
    </message>
    <message>
        <source>Exploitable numbers 5–9, 2031 / target</source>
        <translation>Effectifs expl. 5–9, 2031 / cible</translation>
    </message>
    <message>
        <source>Exploitable numbers 5–9, 2031 / MSY</source>
        <translation>Effectifs expl. 5–9, 2031 / RMD</translation>
    </message>
    <message>
        <source>Total biomass, 2031 / 2011</source>
        <translation>Biomasse totale, 2031 / 2011</translation>
    </message>
    <message>
        <source>Total biomass, 2016 / 2011</source>
        <translation>Biomasse totale, 2016 / 2011</translation>
    </message>
    <message>
        <source>Total biomass, lowest / 2011</source>
        <translation>Biomasse totale, min. / 2011</translation>
    </message>
    <message>
        <source>Total biomass, lowest / min</source>
        <translation>Biomasse totale, min. / min. passé</translation>
    </message>
    <message>
        <source>Total biomass, 2031 / target</source>
        <translation>Biomasse totale, 2031 / cible</translation>
    </message>
    <message>
        <source>Total biomass, 2031 / MSY</source>
        <translation>Biomasse totale, 2031 / RMD</translation>
    </message>
    <message>
        <source>Total numbers, 2031 / 2011</source>
        <translation>Effectifs totaux, 2031 / 2011</translation>
    </message>
    <message>
        <source>Total numbers, 2016 / 2011</source>
        <translation>Effectifs totaux, 2016 / 2011</translation>
    </message>
    <message>
        <source>Total numbers, lowest / 2011</source>
        <translation>Effectifs totaux, min. / 2011</translation>
    </message>
    <message>
        <source>Total numbers, lowest / min</source>
        <translation>Effectifs totaux, min. / min. passé</translation>
    </message>
    <message>
        <source>Total numbers, 2031 / target</source>
        <translation>Effectifs totaux, 2031 / cible</translation>
    </message>
    <message>
        <source>Total numbers, 2031 / MSY</source>
        <translation>Effectifs totaux, 2031 / RMD</translation>
    </message>
    <message>
        <source>Spawning biomass, 2031 / 2011</source>
        <translation>BSR, 2031 / 2011</translation>
    </message>
    <message>
        <source>Spawning biomass, 2016 / 2011</source>
        <translation>BSR, 2016 / 2011</translation>
    </message>
    <message>
        <source>Spawning biomass, lowest / 2011</source>
        <translation>BSR, min. / 2011</translation>
    </message>
    <message>
        <source>Spawning biomass, lowest / min</source>
        <translation>BSR, min. / min. passé</translation>
    </message>
    <message>
        <source>Spawning biomass, 2031 / target</source>
        <translation>BSR, 2031 / cible</translation>
    </message>
    <message>
        <source>Spawning biomass, 2031 / MSY</source>
        <translation>BSR, 2031 / RMD</translation>
    </message>
    <message>
        <source>Spring survey biomass, 2031 / 2011</source>
        <translation>Biom. relevé printemps, 2031 / 2011</translation>
    </message>
    <message>
        <source>Spring survey biomass, 2016 / 2011</source>
        <translation>Biom. relevé printemps, 2016 / 2011</translation>
    </message>
    <message>
        <source>Spring survey biomass, lowest / 2011</source>
        <translation>Biom. relevé printemps, min. / 2011</translation>
    </message>
    <message>
        <source>Spring survey biomass, lowest / min</source>
        <translation>Biom. relevé printemps, min. / min. passé</translation>
    </message>
    <message>
        <source>Spring survey biomass, 2031 / target</source>
        <translation>Biom. relevé printemps, 2031 / cible</translation>
    </message>
    <message>
        <source>Spring survey biomass, 2031 / MSY</source>
        <translation>Biom. relevé printemps, 2031 / RMD</translation>
    </message>
    <message>
        <source>Summer survey biomass, 2031 / 2011</source>
        <translation>Biom. relevé été, 2031 / 2011</translation>
    </message>
    <message>
        <source>Summer survey biomass, 2016 / 2011</source>
        <translation>Biom. relevé été, 2016 / 2011</translation>
    </message>
    <message>
        <source>Summer survey biomass, lowest / 2011</source>
        <translation>Biom. relevé été, min. / 2011</translation>
    </message>
    <message>
        <source>Summer survey biomass, lowest / min</source>
        <translation>Biom. relevé été, min. / min. passé</translation>
    </message>
    <message>
        <source>Summer survey biomass, 2031 / target</source>
        <translation>Biom. relevé été, 2031 / cible</translation>
    </message>
    <message>
        <source>Summer survey biomass, 2031 / MSY</source>
        <translation>Biom. relevé été, 2031 / RMD</translation>
    </message>
    <message>
        <source>Fall survey biomass, 2031 / 2011</source>
        <translation>Biom. relevé automne, 2031 / 2011</translation>
    </message>
    <message>
        <source>Fall survey biomass, 2016 / 2011</source>
        <translation>Biom. relevé automne, 2016 / 2011</translation>
    </message>
    <message>
        <source>Fall survey biomass, lowest / 2011</source>
        <translation>Biom. relevé automne, min. / 2011</translation>
    </message>
    <message>
        <source>Fall survey biomass, lowest / min</source>
        <translation>Biom. relevé automne, min. / min. passé</translation>
    </message>
    <message>
        <source>Fall survey biomass, 2031 / target</source>
        <translation>Biom. relevé automne, 2031 / cible</translation>
    </message>
    <message>
        <source>Fall survey biomass, 2031 / MSY</source>
        <translation>Biom. relevé automne, 2031 / RMD</translation>
    </message>
    <message>
        <source>Catch at age</source>
        <translation>Captures à l’âge</translation>
    </message>
    <message>
        <source>In the manner of the statistical catch-at-age assessment: Beverton-Holt recruitment with a steepness of 0.9, and selectivity redrawn every two years.</source>
        <translation>À la manière de l’évaluation statistique des captures à l’âge&#xa0;: recrutement de Beverton-Holt avec une pente à l’origine de 0,9, et nouveau tirage de la sélectivité tous les deux ans.</translation>
    </message>
    <message>
        <source>Weights and maturity</source>
        <translation>Poids et maturité</translation>
    </message>
    <message>
        <source>The paper&apos;s Tables 1 and 2.</source>
        <translation>Tableaux 1 et 2 du document.</translation>
    </message>
    <message>
        <source>0.2, as in the 2007 XSA.</source>
        <translation>0,2, comme dans la XSA de 2007.</translation>
    </message>
    <message>
        <source>Catches, 1975–2006</source>
        <translation>Captures, 1975–2006</translation>
    </message>
    <message>
        <source>The 2007 assessment.</source>
        <translation>L’évaluation de 2007.</translation>
    </message>
    <message>
        <source>Spring and fall surveys</source>
        <translation>Relevés de printemps et d’automne</translation>
    </message>
    <message>
        <source>DFO&apos;s total biomass, from 1996.</source>
        <translation>Biomasse totale selon le MPO, à partir de 1996.</translation>
    </message>
    <message>
        <source>Overruns in 2009 and 2010</source>
        <translation>Dépassements en 2009 et 2010</translation>
    </message>
    <message>
        <source>Equation 2.</source>
        <translation>Équation 2.</translation>
    </message>
    <message>
        <source>Catches, 2007 and 2008</source>
        <translation>Captures, 2007 et 2008</translation>
    </message>
    <message>
        <source>16,000 t times the last two overruns of equation 2.</source>
        <translation>16&#xa0;000&#xa0;t multipliées par les deux derniers dépassements de l’équation 2.</translation>
    </message>
    <message>
        <source>Missing weights at age 3</source>
        <translation>Poids manquants à l’âge 3</translation>
    </message>
    <message>
        <source>The mean of that age since 1998.</source>
        <translation>La moyenne à cet âge depuis 1998.</translation>
    </message>
    <message>
        <source>No past results. σ = 0.3, ρ = 0.3.</source>
        <translation>Aucun résultat passé. σ = 0,3; ρ = 0,3.</translation>
    </message>
    <message>
        <source>Survey selectivities</source>
        <translation>Sélectivités des relevés</translation>
    </message>
    <message>
        <source>Domed, and zero above the ages that the paper gives.</source>
        <translation>En dôme, et nulles au-delà des âges indiqués dans le document.</translation>
    </message>
    <message>
        <source>Shape of fishery selectivity</source>
        <translation>Forme de la sélectivité de la pêche</translation>
    </message>
    <message>
        <source>Domed. The published σ of 2.0 varies it at ages 5–10 in two-year blocks.</source>
        <translation>En dôme. Le σ publié de 2,0 la fait varier aux âges 5–10, par blocs de deux ans.</translation>
    </message>
    <message>
        <source>Past numbers at age</source>
        <translation>Effectifs à l’âge passés</translation>
    </message>
    <message>
        <source>Fitted to the surveys and the stock-recruit curve, and loosely to the 2007 XSA&apos;s recruitment and biomass 5–9. None of the real SCAA&apos;s estimates was available.</source>
        <translation>Ajustés aux relevés et à la courbe stock-recrutement et, de façon souple, au recrutement et à la biomasse 5–9 de la XSA de 2007. Aucune estimation de la véritable SCAA n’était disponible.</translation>
    </message>
    <message>
        <source>Fitted to that history; σR = 0.17.</source>
        <translation>Ajustement à cet historique; σR = 0,17.</translation>
    </message>
    <message>
        <source>Errors of the Canadian surveys</source>
        <translation>Erreurs des relevés canadiens</translation>
    </message>
    <message>
        <source>Equations 20–25, on that history.</source>
        <translation>Équations 20–25, appliquées à cet historique.</translation>
    </message>
    <message>
        <source>Extended survivors</source>
        <translation>Analyse étendue des survivants</translation>
    </message>
    <message>
        <source>In the manner of the XSA: recruitment by segmented regression, and selectivity resampled from 1996–2005.</source>
        <translation>À la manière de la XSA&#xa0;: recrutement par régression segmentée, et sélectivité rééchantillonnée dans la période 1996–2005.</translation>
    </message>
    <message>
        <source>Domed. Its peak varies by 0.2 years (standard deviation) among the ten resampled years.</source>
        <translation>En dôme. Son sommet varie de 0,2&#xa0;an (écart-type) entre les dix années rééchantillonnées.</translation>
    </message>
    <message>
        <source>Fitted closely to the 2007 XSA&apos;s biomass, recruitment and F, and to the surveys.</source>
        <translation>Ajustés étroitement à la biomasse, au recrutement et au F de la XSA de 2007, ainsi qu’aux relevés.</translation>
    </message>
    <message>
        <source>Fitted to that history; σR = 0.24.</source>
        <translation>Ajustement à cet historique; σR = 0,24.</translation>
    </message>
    <message>
        <source>Steepness 0.6</source>
        <translation>Pente à l’origine 0,6</translation>
    </message>
    <message>
        <source>As SCAA, but fitted with a steepness of 0.6.</source>
        <translation>Comme SCAA, mais ajusté avec une pente à l’origine de 0,6.</translation>
    </message>
    <message>
        <source>Fitted to that history; σR = 0.15.</source>
        <translation>Ajustement à cet historique; σR = 0,15.</translation>
    </message>
    <message>
        <source>Runs of recruits</source>
        <translation>Recrutement autocorrélé</translation>
    </message>
    <message>
        <source>As SCAA, but recruitment has an autocorrelation of 0.6.</source>
        <translation>Comme SCAA, mais le recrutement a une autocorrélation de 0,6.</translation>
    </message>
    <message>
        <source>A robustness test: recruitment has an autocorrelation of 0.6.</source>
        <translation>Test de robustesse&#xa0;: le recrutement a une autocorrélation de 0,6.</translation>
    </message>
    <message>
        <source>TAC overrun</source>
        <translation>Dépassement du TAC</translation>
    </message>
    <message>
        <source>As SCAA, but catches go on exceeding the TAC by 22–42%.</source>
        <translation>Comme SCAA, mais les captures continuent de dépasser le TAC de 22–42&#xa0;%.</translation>
    </message>
    <message>
        <source>A robustness test: catches go on exceeding the TAC by 22–42%.</source>
        <translation>Test de robustesse&#xa0;: les captures continuent de dépasser le TAC de 22–42&#xa0;%.</translation>
    </message>
    <message>
        <source>As XSA, but recruitment has an autocorrelation of 0.6.</source>
        <translation>Comme XSA, mais le recrutement a une autocorrélation de 0,6.</translation>
    </message>
    <message>
        <source>As XSA, but catches go on exceeding the TAC by 22–42%.</source>
        <translation>Comme XSA, mais les captures continuent de dépasser le TAC de 22–42&#xa0;%.</translation>
    </message>
    <message>
        <source>Baranov catches</source>
        <translation>Captures de Baranov</translation>
    </message>
    <message>
        <source>As XSA, but fishing goes on all year.</source>
        <translation>Comme XSA, mais la pêche a lieu toute l’année.</translation>
    </message>
    <message>
        <source>A robustness test: fishing goes on all year.</source>
        <translation>Test de robustesse&#xa0;: la pêche a lieu toute l’année.</translation>
    </message>
    <message>
        <source>Pacific halibut</source>
        <translation>Flétan du Pacifique</translation>
    </message>
    <message>
        <source>IPHC&apos;s 2018 evaluation of coastwide fishing intensity. Catch here is total mortality from all five sectors, in millions of net pounds.</source>
        <translation>L’évaluation de 2018, par la CIFP, de l’intensité de pêche sur l’ensemble de la côte. Les captures désignent ici la mortalité totale des cinq secteurs, en millions de livres (poids net).</translation>
    </message>
    <message>
        <source>The operating models are reconstructions from 2013–2015 data, not IPHC&apos;s 2017 models. All results are simulated.</source>
        <translation>Les modèles opérationnels sont des reconstitutions à partir de données de 2013–2015, et non les modèles de 2017 de la CIFP. Tous les résultats sont simulés.</translation>
    </message>
    <message>
        <source>Hicks and Stewart, IPHC-2018-MSAB012-07 (the framework and its results)</source>
        <translation>Hicks et Stewart, IPHC-2018-MSAB012-07 (le cadre et ses résultats)</translation>
    </message>
    <message>
        <source>IPHC-2017-IM093-08 and -10, and the 2014 to 2016 assessments</source>
        <translation>IPHC-2017-IM093-08 et -10, et les évaluations de 2014 à 2016</translation>
    </message>
    <message>
        <source>IPHC data to 2013, as assembled by S. Martell</source>
        <translation>Données de la CIFP jusqu’en 2013, réunies par S. Martell</translation>
    </message>
    <message>
        <source>Females</source>
        <translation>Femelles</translation>
    </message>
    <message>
        <source>Lowest since 1906</source>
        <translation>Minimum depuis 1906</translation>
    </message>
    <message>
        <source>Interim policy (SPR 46%)</source>
        <translation>Politique provisoire (SPR 46&#xa0;%)</translation>
    </message>
    <message>
        <source>Fish harder (SPR 40%)</source>
        <translation>Pêcher plus (SPR 40&#xa0;%)</translation>
    </message>
    <message>
        <source>Fish hardest (SPR 30%)</source>
        <translation>Pêcher le plus (SPR 30&#xa0;%)</translation>
    </message>
    <message>
        <source>Fish stay small, and young fish few</source>
        <translation>Les poissons restent petits, et les jeunes rares</translation>
    </message>
    <message>
        <source>Long and short models</source>
        <translation>Modèles long et court</translation>
    </message>
    <message>
        <source>High bycatch</source>
        <translation>Prises accessoires élevées</translation>
    </message>
    <message>
        <source>Low weight, low recruits</source>
        <translation>Poids faible, recrutement faible</translation>
    </message>
    <message>
        <source>Low weight, high recruits</source>
        <translation>Poids faible, recrutement fort</translation>
    </message>
    <message>
        <source>High weight, low recruits</source>
        <translation>Poids élevé, recrutement faible</translation>
    </message>
    <message>
        <source>High weight, high recruits</source>
        <translation>Poids élevé, recrutement fort</translation>
    </message>
    <message>
        <source>SPR rules</source>
        <translation>Règles de RPR</translation>
    </message>
    <message>
        <source>30%</source>
        <translation>30&#xa0;%</translation>
    </message>
    <message>
        <source>32%</source>
        <translation>32&#xa0;%</translation>
    </message>
    <message>
        <source>34%</source>
        <translation>34&#xa0;%</translation>
    </message>
    <message>
        <source>36%</source>
        <translation>36&#xa0;%</translation>
    </message>
    <message>
        <source>38%</source>
        <translation>38&#xa0;%</translation>
    </message>
    <message>
        <source>40%</source>
        <translation>40&#xa0;%</translation>
    </message>
    <message>
        <source>42%</source>
        <translation>42&#xa0;%</translation>
    </message>
    <message>
        <source>44%</source>
        <translation>44&#xa0;%</translation>
    </message>
    <message>
        <source>46%</source>
        <translation>46&#xa0;%</translation>
    </message>
    <message>
        <source>48%</source>
        <translation>48&#xa0;%</translation>
    </message>
    <message>
        <source>56%</source>
        <translation>56&#xa0;%</translation>
    </message>
    <message>
        <source>Trigger and limit</source>
        <translation>Seuil et limite</translation>
    </message>
    <message>
        <source>30% and 20%</source>
        <translation>30&#xa0;% et 20&#xa0;%</translation>
    </message>
    <message>
        <source>Fishing eases below 30% of unfished biomass, and stops at 20%.</source>
        <translation>La pêche diminue sous 30&#xa0;% de la biomasse sans pêche, et cesse à 20&#xa0;%.</translation>
    </message>
    <message>
        <source>40% and 20%</source>
        <translation>40&#xa0;% et 20&#xa0;%</translation>
    </message>
    <message>
        <source>Fishing eases below 40% of unfished biomass, and stops at 20%.</source>
        <translation>La pêche diminue sous 40&#xa0;% de la biomasse sans pêche, et cesse à 20&#xa0;%.</translation>
    </message>
    <message>
        <source>Only bycatch and subsistence fishing go on.</source>
        <translation>Seules les prises accessoires et la pêche de subsistance se poursuivent.</translation>
    </message>
    <message>
        <source>Long term: ever below 20%</source>
        <translation>Long terme&#xa0;: passage sous 20&#xa0;%</translation>
    </message>
    <message>
        <source>In the long term, the stock stays above 20% of its unfished size in nine futures out of ten.</source>
        <translation>À long terme, le stock reste au-dessus de 20&#xa0;% de sa taille sans pêche dans neuf avenirs sur dix.</translation>
    </message>
    <message>
        <source>Long term: AAV above 15%</source>
        <translation>Long terme&#xa0;: VAM &gt; 15&#xa0;%</translation>
    </message>
    <message>
        <source>In the long term, total mortality varies by at most 15% a year in three futures out of four.</source>
        <translation>À long terme, la mortalité totale varie d’au plus 15&#xa0;% par an dans trois avenirs sur quatre.</translation>
    </message>
    <message>
        <source>Short term: ever below 20%</source>
        <translation>Court terme&#xa0;: passage sous 20&#xa0;%</translation>
    </message>
    <message>
        <source>In the short term, the stock stays above 20% of its unfished size in nine futures out of ten.</source>
        <translation>À court terme, le stock reste au-dessus de 20&#xa0;% de sa taille sans pêche dans neuf avenirs sur dix.</translation>
    </message>
    <message>
        <source>Short term: AAV above 15%</source>
        <translation>Court terme&#xa0;: VAM &gt; 15&#xa0;%</translation>
    </message>
    <message>
        <source>In the short term, total mortality varies by at most 15% a year in three futures out of four.</source>
        <translation>À court terme, la mortalité totale varie d’au plus 15&#xa0;% par an dans trois avenirs sur quatre.</translation>
    </message>
    <message>
        <source>Long: realised SPR</source>
        <translation>Long&#xa0;: RPR réalisé</translation>
    </message>
    <message>
        <source>Realised SPR, in the long term (2108–2117).</source>
        <translation>RPR réalisé, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: biomass / dynamic unfished</source>
        <translation>Long&#xa0;: biomasse / réf. dyn. sans pêche</translation>
    </message>
    <message>
        <source>Biomass / dynamic unfished, in the long term (2108–2117).</source>
        <translation>Biomasse / biomasse dynamique sans pêche, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: share of years below 20%</source>
        <translation>Long&#xa0;: part des années &lt; 20&#xa0;%</translation>
    </message>
    <message>
        <source>Share of years below 20%, in the long term (2108–2117).</source>
        <translation>Part des années sous 20&#xa0;%, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: chance of ever being below 20%</source>
        <translation>Long&#xa0;: prob. de passer sous 20&#xa0;%</translation>
    </message>
    <message>
        <source>Chance of ever being below 20%, in the long term (2108–2117).</source>
        <translation>Probabilité de passer au moins une fois sous 20&#xa0;%, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: share of years below 30%</source>
        <translation>Long&#xa0;: part des années &lt; 30&#xa0;%</translation>
    </message>
    <message>
        <source>Share of years below 30%, in the long term (2108–2117).</source>
        <translation>Part des années sous 30&#xa0;%, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: chance of ever being below 30%</source>
        <translation>Long&#xa0;: prob. de passer sous 30&#xa0;%</translation>
    </message>
    <message>
        <source>Chance of ever being below 30%, in the long term (2108–2117).</source>
        <translation>Probabilité de passer au moins une fois sous 30&#xa0;%, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: chance that AAV is above 15%</source>
        <translation>Long&#xa0;: prob. de VAM &gt; 15&#xa0;%</translation>
    </message>
    <message>
        <source>Chance that AAV is above 15%, in the long term (2108–2117).</source>
        <translation>Probabilité que la VAM dépasse 15&#xa0;%, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: share of years with mortality below 34 Mlb</source>
        <translation>Long&#xa0;: part des années à mortalité &lt; 34&#xa0;Mlb</translation>
    </message>
    <message>
        <source>Share of years with mortality below 34 Mlb, in the long term (2108–2117).</source>
        <translation>Part des années où la mortalité est inférieure à 34&#xa0;Mlb, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: chance of mortality ever below 34 Mlb</source>
        <translation>Long&#xa0;: prob. de mortalité &lt; 34&#xa0;Mlb</translation>
    </message>
    <message>
        <source>Chance of mortality ever below 34 Mlb, in the long term (2108–2117).</source>
        <translation>Probabilité que la mortalité passe au moins une fois sous 34&#xa0;Mlb, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: mean total mortality (Mlb)</source>
        <translation>Long&#xa0;: mortalité totale moy. (Mlb)</translation>
    </message>
    <message>
        <source>Mean total mortality (Mlb), in the long term (2108–2117).</source>
        <translation>Mortalité totale moyenne (Mlb), à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: share of years with a drop above 15%</source>
        <translation>Long&#xa0;: part des années à baisse &gt; 15&#xa0;%</translation>
    </message>
    <message>
        <source>Share of years with a drop above 15%, in the long term (2108–2117).</source>
        <translation>Part des années où la baisse dépasse 15&#xa0;%, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: chance of ever a drop above 15%</source>
        <translation>Long&#xa0;: prob. d’une baisse &gt; 15&#xa0;%</translation>
    </message>
    <message>
        <source>Chance of ever a drop above 15%, in the long term (2108–2117).</source>
        <translation>Probabilité d’au moins une baisse de plus de 15&#xa0;%, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: variation of mortality (AAV, %)</source>
        <translation>Long&#xa0;: variation de mortalité (VAM, %)</translation>
    </message>
    <message>
        <source>Variation of mortality (AAV, %), in the long term (2108–2117).</source>
        <translation>Variation de la mortalité (VAM, %), à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Short: realised SPR</source>
        <translation>Court&#xa0;: RPR réalisé</translation>
    </message>
    <message>
        <source>Realised SPR, in the short term (2020–2025).</source>
        <translation>RPR réalisé, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: biomass / dynamic unfished</source>
        <translation>Court&#xa0;: biomasse / réf. dyn. sans pêche</translation>
    </message>
    <message>
        <source>Biomass / dynamic unfished, in the short term (2020–2025).</source>
        <translation>Biomasse / biomasse dynamique sans pêche, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: share of years below 20%</source>
        <translation>Court&#xa0;: part des années &lt; 20&#xa0;%</translation>
    </message>
    <message>
        <source>Share of years below 20%, in the short term (2020–2025).</source>
        <translation>Part des années sous 20&#xa0;%, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: chance of ever being below 20%</source>
        <translation>Court&#xa0;: prob. de passer sous 20&#xa0;%</translation>
    </message>
    <message>
        <source>Chance of ever being below 20%, in the short term (2020–2025).</source>
        <translation>Probabilité de passer au moins une fois sous 20&#xa0;%, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: share of years below 30%</source>
        <translation>Court&#xa0;: part des années &lt; 30&#xa0;%</translation>
    </message>
    <message>
        <source>Share of years below 30%, in the short term (2020–2025).</source>
        <translation>Part des années sous 30&#xa0;%, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: chance of ever being below 30%</source>
        <translation>Court&#xa0;: prob. de passer sous 30&#xa0;%</translation>
    </message>
    <message>
        <source>Chance of ever being below 30%, in the short term (2020–2025).</source>
        <translation>Probabilité de passer au moins une fois sous 30&#xa0;%, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: chance that AAV is above 15%</source>
        <translation>Court&#xa0;: prob. de VAM &gt; 15&#xa0;%</translation>
    </message>
    <message>
        <source>Chance that AAV is above 15%, in the short term (2020–2025).</source>
        <translation>Probabilité que la VAM dépasse 15&#xa0;%, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: share of years with mortality below 34 Mlb</source>
        <translation>Court&#xa0;: part des années à mortalité &lt; 34&#xa0;Mlb</translation>
    </message>
    <message>
        <source>Share of years with mortality below 34 Mlb, in the short term (2020–2025).</source>
        <translation>Part des années où la mortalité est inférieure à 34&#xa0;Mlb, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: chance of mortality ever below 34 Mlb</source>
        <translation>Court&#xa0;: prob. de mortalité &lt; 34&#xa0;Mlb</translation>
    </message>
    <message>
        <source>Chance of mortality ever below 34 Mlb, in the short term (2020–2025).</source>
        <translation>Probabilité que la mortalité passe au moins une fois sous 34&#xa0;Mlb, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: mean total mortality (Mlb)</source>
        <translation>Court&#xa0;: mortalité totale moy. (Mlb)</translation>
    </message>
    <message>
        <source>Mean total mortality (Mlb), in the short term (2020–2025).</source>
        <translation>Mortalité totale moyenne (Mlb), à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: share of years with a drop above 15%</source>
        <translation>Court&#xa0;: part des années à baisse &gt; 15&#xa0;%</translation>
    </message>
    <message>
        <source>Share of years with a drop above 15%, in the short term (2020–2025).</source>
        <translation>Part des années où la baisse dépasse 15&#xa0;%, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: chance of ever a drop above 15%</source>
        <translation>Court&#xa0;: prob. d’une baisse &gt; 15&#xa0;%</translation>
    </message>
    <message>
        <source>Chance of ever a drop above 15%, in the short term (2020–2025).</source>
        <translation>Probabilité d’au moins une baisse de plus de 15&#xa0;%, à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Short: variation of mortality (AAV, %)</source>
        <translation>Court&#xa0;: variation de mortalité (VAM, %)</translation>
    </message>
    <message>
        <source>Variation of mortality (AAV, %), in the short term (2020–2025).</source>
        <translation>Variation de la mortalité (VAM, %), à court terme (2020–2025).</translation>
    </message>
    <message>
        <source>Long: share of years above 20%</source>
        <translation>Long&#xa0;: part des années &gt; 20&#xa0;%</translation>
    </message>
    <message>
        <source>Share of years above 20%, in the long term (2108–2117).</source>
        <translation>Part des années au-dessus de 20&#xa0;%, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: spawning biomass (Mlb)</source>
        <translation>Long&#xa0;: BSR (Mlb)</translation>
    </message>
    <message>
        <source>Spawning biomass (Mlb), in the long term (2108–2117).</source>
        <translation>Biomasse reproductrice (Mlb), à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: females (millions)</source>
        <translation>Long&#xa0;: femelles (millions)</translation>
    </message>
    <message>
        <source>Females (millions), in the long term (2108–2117).</source>
        <translation>Femelles (millions), à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: share of years estimated below the trigger</source>
        <translation>Long&#xa0;: part des années estimées sous le seuil</translation>
    </message>
    <message>
        <source>Share of years estimated below the trigger, in the long term (2108–2117).</source>
        <translation>Part des années où l’état estimé est sous le seuil de déclenchement, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: yearly change in those years (%)</source>
        <translation>Long&#xa0;: variation annuelle ces années-là (%)</translation>
    </message>
    <message>
        <source>Yearly change in those years (%), in the long term (2108–2117).</source>
        <translation>Variation annuelle au cours de ces années (%), à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: mean mortality quota (Mlb)</source>
        <translation>Long&#xa0;: quota de mortalité moy. (Mlb)</translation>
    </message>
    <message>
        <source>Mean mortality quota (Mlb), in the long term (2108–2117).</source>
        <translation>Quota de mortalité moyen (Mlb), à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: share of years with a quota below 34 Mlb</source>
        <translation>Long&#xa0;: part des années à quota &lt; 34&#xa0;Mlb</translation>
    </message>
    <message>
        <source>Share of years with a quota below 34 Mlb, in the long term (2108–2117).</source>
        <translation>Part des années où le quota est inférieur à 34&#xa0;Mlb, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long: share of years with a quota below 54 Mlb</source>
        <translation>Long&#xa0;: part des années à quota &lt; 54&#xa0;Mlb</translation>
    </message>
    <message>
        <source>Share of years with a quota below 54 Mlb, in the long term (2108–2117).</source>
        <translation>Part des années où le quota est inférieur à 54&#xa0;Mlb, à long terme (2108–2117).</translation>
    </message>
    <message>
        <source>Long coastwide model</source>
        <translation>Modèle long, toute la côte</translation>
    </message>
    <message>
        <source>Female M is 0.21 and σR is 0.6. Weight wanders, recruitment regimes come and go, and each replicate has its own parameters and history.</source>
        <translation>M des femelles est de 0,21 et σR, de 0,6. Le poids fluctue, les régimes de recrutement alternent, et chaque réplicat a ses propres paramètres et son propre historique.</translation>
    </message>
    <message>
        <source>Mortality by sector to 2013, weights and maturity</source>
        <translation>Mortalité par secteur jusqu’en 2013, poids et maturité</translation>
    </message>
    <message>
        <source>IPHC figures of 2013–2015.</source>
        <translation>Chiffres de la CIFP de 2013–2015.</translation>
    </message>
    <message>
        <source>Female M, steepness and σR</source>
        <translation>M des femelles, pente à l’origine et σR</translation>
    </message>
    <message>
        <source>The paper, and the 2016 assessment.</source>
        <translation>Le document et l’évaluation de 2016.</translation>
    </message>
    <message>
        <source>Allocation among the sectors</source>
        <translation>Répartition entre les secteurs</translation>
    </message>
    <message>
        <source>Section 3.1.2.1.</source>
        <translation>Section 3.1.2.1.</translation>
    </message>
    <message>
        <source>Weight&apos;s random walk, and the regimes&apos; effect</source>
        <translation>Marche aléatoire du poids et effet des régimes</translation>
    </message>
    <message>
        <source>IPHC&apos;s 2017 documents.</source>
        <translation>Documents de 2017 de la CIFP.</translation>
    </message>
    <message>
        <source>Bycatch and recreational selectivity</source>
        <translation>Sélectivité des prises accessoires et de la pêche récréative</translation>
    </message>
    <message>
        <source>IPHC&apos;s 2015 model.</source>
        <translation>Modèle de 2015 de la CIFP.</translation>
    </message>
    <message>
        <source>Mortality in 2014–2017</source>
        <translation>Mortalité en 2014–2017</translation>
    </message>
    <message>
        <source>42 Mlb in 2014 and 2015; the split among the sectors.</source>
        <translation>42&#xa0;Mlb en 2014 et en 2015; la répartition entre les secteurs.</translation>
    </message>
    <message>
        <source>Male M</source>
        <translation>M des mâles</translation>
    </message>
    <message>
        <source>0.17.</source>
        <translation>0,17.</translation>
    </message>
    <message>
        <source>Covariance of the parameters</source>
        <translation>Covariance des paramètres</translation>
    </message>
    <message>
        <source>M and past abundance, correlated by 0.95.</source>
        <translation>M et l’abondance passée, avec une corrélation de 0,95.</translation>
    </message>
    <message>
        <source>Length of regimes</source>
        <translation>Durée des régimes</translation>
    </message>
    <message>
        <source>Weibull, with a median of 25 years and a shape of 6.</source>
        <translation>Loi de Weibull, avec une médiane de 25&#xa0;ans et un paramètre de forme de 6.</translation>
    </message>
    <message>
        <source>Selectivity&apos;s link to weight</source>
        <translation>Lien entre sélectivité et poids</translation>
    </message>
    <message>
        <source>2.5 years younger for each doubling, up to 1.5 years.</source>
        <translation>Plus précoce de 2,5&#xa0;ans à chaque doublement, le décalage étant limité à 1,5&#xa0;an.</translation>
    </message>
    <message>
        <source>Discards</source>
        <translation>Rejets</translation>
    </message>
    <message>
        <source>From 6% to 0.5% of landings as males grow; IPHC&apos;s starting selectivity.</source>
        <translation>De 6&#xa0;% à 0,5&#xa0;% des débarquements à mesure que les mâles grossissent; sélectivité initiale de la CIFP.</translation>
    </message>
    <message>
        <source>Weight of the catch</source>
        <translation>Poids des captures</translation>
    </message>
    <message>
        <source>That of the stock; there is no size limit.</source>
        <translation>Celui du stock; il n’y a pas de limite de taille.</translation>
    </message>
    <message>
        <source>Past recruits and commercial selectivity</source>
        <translation>Recrues passées et sélectivité commerciale</translation>
    </message>
    <message>
        <source>Fitted to the 2014 assessment, the survey, the ages of 2013 and the biomass of 2017–18.</source>
        <translation>Ajustées à l’évaluation de 2014, au relevé, aux âges de 2013 et à la biomasse de 2017–18.</translation>
    </message>
    <message>
        <source>Unfished recruitment</source>
        <translation>Recrutement sans pêche</translation>
    </message>
    <message>
        <source>42.5 million in a poor regime, 0.68 times the fitted, to the SPR 46% column.</source>
        <translation>42,5&#xa0;millions en régime défavorable, soit 0,68 fois la valeur ajustée; calibrage sur la colonne RPR 46&#xa0;%.</translation>
    </message>
    <message>
        <source>Spread of the starting status</source>
        <translation>Dispersion de l’état initial</translation>
    </message>
    <message>
        <source>The recruits since 1995 vary by 22%, to the SPR 46% column.</source>
        <translation>Les recrues depuis 1995 varient de 22&#xa0;%; calibrage sur la colonne RPR 46&#xa0;%.</translation>
    </message>
    <message>
        <source>Short coastwide model</source>
        <translation>Modèle court, toute la côte</translation>
    </message>
    <message>
        <source>Female M is 0.15 and σR is 0.9. Weight wanders, recruitment regimes come and go, and each replicate has its own parameters and history.</source>
        <translation>M des femelles est de 0,15 et σR, de 0,9. Le poids fluctue, les régimes de recrutement alternent, et chaque réplicat a ses propres paramètres et son propre historique.</translation>
    </message>
    <message>
        <source>0.13.</source>
        <translation>0,13.</translation>
    </message>
    <message>
        <source>19.4 million in a poor regime, 0.68 times the fitted, to the SPR 46% column.</source>
        <translation>19,4&#xa0;millions en régime défavorable, soit 0,68 fois la valeur ajustée; calibrage sur la colonne RPR 46&#xa0;%.</translation>
    </message>
    <message>
        <source>As long, but bycatch is back at its level of 1997–2014.</source>
        <translation>Comme le modèle long, mais les prises accessoires reviennent à leur niveau de 1997–2014.</translation>
    </message>
    <message>
        <source>As long, but weight stays at its 15th percentile of 1935–2017, and recruitment stays low.</source>
        <translation>Comme le modèle long, mais le poids reste à son 15e centile de 1935–2017, et le recrutement reste faible.</translation>
    </message>
    <message>
        <source>As long, but weight stays at its 15th percentile of 1935–2017, and recruitment stays high.</source>
        <translation>Comme le modèle long, mais le poids reste à son 15e centile de 1935–2017, et le recrutement reste fort.</translation>
    </message>
    <message>
        <source>As long, but weight stays at its 85th percentile of 1935–2017, and recruitment stays low.</source>
        <translation>Comme le modèle long, mais le poids reste à son 85e centile de 1935–2017, et le recrutement reste faible.</translation>
    </message>
    <message>
        <source>As long, but weight stays at its 85th percentile of 1935–2017, and recruitment stays high.</source>
        <translation>Comme le modèle long, mais le poids reste à son 85e centile de 1935–2017, et le recrutement reste fort.</translation>
    </message>
    <message>
        <source>As short, but bycatch is back at its level of 1997–2014.</source>
        <translation>Comme le modèle court, mais les prises accessoires reviennent à leur niveau de 1997–2014.</translation>
    </message>
    <message>
        <source>As short, but weight stays at its 15th percentile of 1935–2017, and recruitment stays low.</source>
        <translation>Comme le modèle court, mais le poids reste à son 15e centile de 1935–2017, et le recrutement reste faible.</translation>
    </message>
    <message>
        <source>As short, but weight stays at its 15th percentile of 1935–2017, and recruitment stays high.</source>
        <translation>Comme le modèle court, mais le poids reste à son 15e centile de 1935–2017, et le recrutement reste fort.</translation>
    </message>
    <message>
        <source>As short, but weight stays at its 85th percentile of 1935–2017, and recruitment stays low.</source>
        <translation>Comme le modèle court, mais le poids reste à son 85e centile de 1935–2017, et le recrutement reste faible.</translation>
    </message>
    <message>
        <source>As short, but weight stays at its 85th percentile of 1935–2017, and recruitment stays high.</source>
        <translation>Comme le modèle court, mais le poids reste à son 85e centile de 1935–2017, et le recrutement reste fort.</translation>
    </message>
    <message>
        <source>Western Component pollock</source>
        <translation>Goberge de la composante ouest</translation>
    </message>
    <message>
        <source>The 2011 evaluation of management procedures for pollock in NAFO areas 4Xopqrs5, off south-west Nova Scotia.</source>
        <translation>L’évaluation de 2011 des procédures de gestion de la goberge dans les zones 4Xopqrs5 de l’OPANO, au large du sud-ouest de la Nouvelle-Écosse.</translation>
    </message>
    <message>
        <source>The operating models are reconstructions from published tables, not DFO&apos;s files. All results are simulated.</source>
        <translation>Les modèles opérationnels sont des reconstitutions à partir de tableaux publiés, et non les fichiers du MPO. Tous les résultats sont simulés.</translation>
    </message>
    <message>
        <source>Rademeyer and Butterworth 2011, DFO CSAS Research Document 2011/090 (the final paper)</source>
        <translation>Rademeyer et Butterworth 2011, document de recherche 2011/090 du SCCS du MPO (le document final)</translation>
    </message>
    <message>
        <source>Rademeyer and Butterworth, May 2011, results for the May meeting (the May paper)</source>
        <translation>Rademeyer et Butterworth, mai 2011, résultats pour la réunion de mai (le document de mai)</translation>
    </message>
    <message>
        <source>Stone, Perley and Clark, DFO CSAS Research Document 2006/088, by way of the RAM Legacy database (the 2006 VPA)</source>
        <translation>Stone, Perley et Clark, document de recherche 2006/088 du SCCS du MPO, par l’entremise de la base de données RAM Legacy (l’APV de 2006)</translation>
    </message>
    <message>
        <source>Survey index</source>
        <translation>Indice du relevé</translation>
    </message>
    <message>
        <source>kg per tow</source>
        <translation>kg par trait</translation>
    </message>
    <message>
        <source>Survey mean J (1984–94 = 1)</source>
        <translation>Moyenne J du relevé (1984–94 = 1)</translation>
    </message>
    <message>
        <source>Exploitable biomass 4–8</source>
        <translation>Biomasse exploitable 4–8</translation>
    </message>
    <message>
        <source>Objective, 2012–2016</source>
        <translation>Objectif, 2012–2016</translation>
    </message>
    <message>
        <source>Objective, 2021</source>
        <translation>Objectif, 2021</translation>
    </message>
    <message>
        <source>2000 level</source>
        <translation>Niveau de 2000</translation>
    </message>
    <message>
        <source>Agreed rise</source>
        <translation>Hausse convenue</translation>
    </message>
    <message>
        <source>Agreed cut</source>
        <translation>Baisse convenue</translation>
    </message>
    <message>
        <source>Mean of the last decade</source>
        <translation>Moyenne de la dernière décennie</translation>
    </message>
    <message>
        <source>Deeper cuts below</source>
        <translation>Baisses accrues en deçà</translation>
    </message>
    <message>
        <source>Each rule sets the TAC from the survey. The 2011 meeting adopted the one that met every objective in its own models; in these reconstructions one objective is marginal.</source>
        <translation>Chaque règle fixe le TAC d’après le relevé. La réunion de 2011 a adopté celle qui atteignait tous les objectifs dans ses propres modèles; dans ces reconstitutions, un objectif se joue de peu.</translation>
    </message>
    <message>
        <source>Adopted in 2011</source>
        <translation>Adoptée en 2011</translation>
    </message>
    <message>
        <source>Bolder rule</source>
        <translation>Règle plus audacieuse</translation>
    </message>
    <message>
        <source>Cautious rule</source>
        <translation>Règle prudente</translation>
    </message>
    <message>
        <source>Eight years of very few young fish</source>
        <translation>Huit années de très peu de jeunes</translation>
    </message>
    <message>
        <source>Few young fish from now on</source>
        <translation>Peu de jeunes désormais</translation>
    </message>
    <message>
        <source>More old fish die naturally</source>
        <translation>Plus de vieux poissons meurent naturellement</translation>
    </message>
    <message>
        <source>Many young fish from now on</source>
        <translation>Beaucoup de jeunes désormais</translation>
    </message>
    <message>
        <source>The six models that the objectives are judged on.</source>
        <translation>Les six modèles sur lesquels les objectifs sont jugés.</translation>
    </message>
    <message>
        <source>May reference set</source>
        <translation>Ensemble de référence de mai</translation>
    </message>
    <message>
        <source>The May paper&apos;s set, with OM13 for OM17.</source>
        <translation>L’ensemble du document de mai, avec OM13 au lieu d’OM17.</translation>
    </message>
    <message>
        <source>May set, poor recruitment</source>
        <translation>Ensemble de mai, recrutement faible</translation>
    </message>
    <message>
        <source>As the May paper ran it.</source>
        <translation>Tel que calculé dans le document de mai.</translation>
    </message>
    <message>
        <source>Reference set, poor recruitment</source>
        <translation>Ensemble de référence, recrutement faible</translation>
    </message>
    <message>
        <source>Rob3 on RS.</source>
        <translation>Rob3 appliqué à RS.</translation>
    </message>
    <message>
        <source>Poor recruitment, 2011–2018</source>
        <translation>Recrutement faible, 2011–2018</translation>
    </message>
    <message>
        <source>For eight years, recruitment is the lowest that the model had in 1999–2008.</source>
        <translation>Pendant huit ans, le recrutement est le plus faible qu’ait connu le modèle en 1999–2008.</translation>
    </message>
    <message>
        <source>No fishing from 2012: the most that the stock could rebuild.</source>
        <translation>Aucune pêche à partir de 2012&#xa0;: le rétablissement maximal possible du stock.</translation>
    </message>
    <message>
        <source>Set from what past catches suggested is safe.</source>
        <translation>Établie d’après le niveau que les captures passées laissaient croire sûr.</translation>
    </message>
    <message>
        <source>The cautious end of the agreed range.</source>
        <translation>L’extrémité prudente de la fourchette convenue.</translation>
    </message>
    <message>
        <source>Rebuilds about as CMPH does. A higher stand-in for the 2010 survey delays the first cuts.</source>
        <translation>Rétablit le stock à peu près comme CMPH. Une valeur de remplacement plus élevée pour le relevé de 2010 retarde les premières baisses.</translation>
    </message>
    <message>
        <source>Between CMPR and CMPH.</source>
        <translation>Entre CMPR et CMPH.</translation>
    </message>
    <message>
        <source>Adopted in May 2011. A higher stand-in for the 2010 survey delays the first cuts.</source>
        <translation>Adoptée en mai 2011. Une valeur de remplacement plus élevée pour le relevé de 2010 retarde les premières baisses.</translation>
    </message>
    <message>
        <source>As CMPR. A higher stand-in for the 2010 survey delays the first cuts.</source>
        <translation>Comme CMPR. Une valeur de remplacement plus élevée pour le relevé de 2010 retarde les premières baisses.</translation>
    </message>
    <message>
        <source>May paper: cuts earlier than CMPR.</source>
        <translation>Document de mai&#xa0;: réduit le TAC plus tôt que CMPR.</translation>
    </message>
    <message>
        <source>May paper: less cautious than CMPR.</source>
        <translation>Document de mai&#xa0;: moins prudente que CMPR.</translation>
    </message>
    <message>
        <source>May paper: more cautious than CMPR.</source>
        <translation>Document de mai&#xa0;: plus prudente que CMPR.</translation>
    </message>
    <message>
        <source>Biomass 2021/2000</source>
        <translation>Biomasse 2021/2000</translation>
    </message>
    <message>
        <source>Sustainability: in a typical future, biomass at ages 4–8 in 2021 is at least 1.5 times that of 2000.</source>
        <translation>Durabilité&#xa0;: dans un avenir typique, la biomasse aux âges 4–8 en 2021 est d’au moins 1,5 fois celle de 2000.</translation>
    </message>
    <message>
        <source>Sustainability: in three futures out of four, biomass at ages 4–8 in 2021 is at least that of 2000.</source>
        <translation>Durabilité&#xa0;: dans trois avenirs sur quatre, la biomasse aux âges 4–8 en 2021 est au moins égale à celle de 2000.</translation>
    </message>
    <message>
        <source>Catch 2012 (t)</source>
        <translation>Captures 2012 (t)</translation>
    </message>
    <message>
        <source>Catch: in a typical future, more than 4,000 t is caught in 2012.</source>
        <translation>Captures&#xa0;: dans un avenir typique, elles dépassent 4&#xa0;000&#xa0;t en 2012.</translation>
    </message>
    <message>
        <source>Catch 2013 (t)</source>
        <translation>Captures 2013 (t)</translation>
    </message>
    <message>
        <source>Catch: in a typical future, more than 4,000 t is caught in 2013.</source>
        <translation>Captures&#xa0;: dans un avenir typique, elles dépassent 4&#xa0;000&#xa0;t en 2013.</translation>
    </message>
    <message>
        <source>Catch 2014 (t)</source>
        <translation>Captures 2014 (t)</translation>
    </message>
    <message>
        <source>Catch: in a typical future, more than 4,000 t is caught in 2014.</source>
        <translation>Captures&#xa0;: dans un avenir typique, elles dépassent 4&#xa0;000&#xa0;t en 2014.</translation>
    </message>
    <message>
        <source>Catch 2015 (t)</source>
        <translation>Captures 2015 (t)</translation>
    </message>
    <message>
        <source>Catch: in a typical future, more than 4,000 t is caught in 2015.</source>
        <translation>Captures&#xa0;: dans un avenir typique, elles dépassent 4&#xa0;000&#xa0;t en 2015.</translation>
    </message>
    <message>
        <source>Catch 2016 (t)</source>
        <translation>Captures 2016 (t)</translation>
    </message>
    <message>
        <source>Catch: in a typical future, more than 4,000 t is caught in 2016.</source>
        <translation>Captures&#xa0;: dans un avenir typique, elles dépassent 4&#xa0;000&#xa0;t en 2016.</translation>
    </message>
    <message>
        <source>TAC limits broken</source>
        <translation>Limites violées</translation>
    </message>
    <message>
        <source>Stability: the TAC never rises by more than 20% or 500 t, whichever is greater, never falls by more than 20% while J is 0.2 or more, and never exceeds 20,000 t.</source>
        <translation>Stabilité&#xa0;: le TAC n’augmente jamais de plus de 20&#xa0;% ou de 500&#xa0;t, selon la plus élevée de ces valeurs, ne baisse jamais de plus de 20&#xa0;% tant que J est d’au moins 0,2, et ne dépasse jamais 20&#xa0;000&#xa0;t.</translation>
    </message>
    <message>
        <source>Biomass 4–8, 2021 / 2000</source>
        <translation>Biomasse 4–8, 2021 / 2000</translation>
    </message>
    <message>
        <source>The stock in 2021, as a multiple of its size in 2000.</source>
        <translation>Le stock en 2021, en multiple de sa taille en 2000.</translation>
    </message>
    <message>
        <source>Spawning biomass, 2021 / 2000</source>
        <translation>BSR, 2021 / 2000</translation>
    </message>
    <message>
        <source>Biomass 4–8, 2021 / 2010</source>
        <translation>Biomasse 4–8, 2021 / 2010</translation>
    </message>
    <message>
        <source>The stock in 2021, as a multiple of its size in 2010.</source>
        <translation>Le stock en 2021, en multiple de sa taille en 2010.</translation>
    </message>
    <message>
        <source>Biomass 4–8, 2021 / 1982–2010</source>
        <translation>Biomasse 4–8, 2021 / 1982–2010</translation>
    </message>
    <message>
        <source>The stock in 2021, as a multiple of its size on average over 1982–2010.</source>
        <translation>Le stock en 2021, en multiple de sa taille moyenne de 1982–2010.</translation>
    </message>
    <message>
        <source>Tonnes caught in 2011.</source>
        <translation>Tonnes capturées en 2011.</translation>
    </message>
    <message>
        <source>Tonnes caught in 2012.</source>
        <translation>Tonnes capturées en 2012.</translation>
    </message>
    <message>
        <source>Catch, 2013 (t)</source>
        <translation>Captures, 2013 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught in 2013.</source>
        <translation>Tonnes capturées en 2013.</translation>
    </message>
    <message>
        <source>Catch, 2014 (t)</source>
        <translation>Captures, 2014 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught in 2014.</source>
        <translation>Tonnes capturées en 2014.</translation>
    </message>
    <message>
        <source>Catch, 2015 (t)</source>
        <translation>Captures, 2015 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught in 2015.</source>
        <translation>Tonnes capturées en 2015.</translation>
    </message>
    <message>
        <source>Catch, 2016 (t)</source>
        <translation>Captures, 2016 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught in 2016.</source>
        <translation>Tonnes capturées en 2016.</translation>
    </message>
    <message>
        <source>Mean catch, 2011–2020 (t)</source>
        <translation>Captures moy., 2011–2020 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught a year, on average, in 2011–2020.</source>
        <translation>Tonnes capturées par an, en moyenne, en 2011–2020.</translation>
    </message>
    <message>
        <source>Catch variation (AAV), 2011–2020 (%)</source>
        <translation>VAM des captures, 2011–2020 (%)</translation>
    </message>
    <message>
        <source>How much the catch moves from one year to the next, up or down, on average.</source>
        <translation>La variation moyenne des captures d’une année à l’autre, à la hausse ou à la baisse.</translation>
    </message>
    <message>
        <source>Biomass 4–8, 2016–2031 / 2000</source>
        <translation>Biomasse 4–8, 2016–2031 / 2000</translation>
    </message>
    <message>
        <source>The stock on average over 2016–2031, as a multiple of its size in 2000.</source>
        <translation>Le stock moyen de 2016–2031, en multiple de sa taille en 2000.</translation>
    </message>
    <message>
        <source>Biomass 4–8, 2021 / 1984–1994</source>
        <translation>Biomasse 4–8, 2021 / 1984–1994</translation>
    </message>
    <message>
        <source>The stock in 2021, as a multiple of its size on average over 1984–1994.</source>
        <translation>Le stock en 2021, en multiple de sa taille moyenne de 1984–1994.</translation>
    </message>
    <message>
        <source>Spawning biomass, 2021 / 1984–1994</source>
        <translation>BSR, 2021 / 1984–1994</translation>
    </message>
    <message>
        <source>Biomass 4–8, 2016 / 2000</source>
        <translation>Biomasse 4–8, 2016 / 2000</translation>
    </message>
    <message>
        <source>The stock in 2016, as a multiple of its size in 2000.</source>
        <translation>Le stock en 2016, en multiple de sa taille en 2000.</translation>
    </message>
    <message>
        <source>Spawning biomass, 2016 / 2000</source>
        <translation>BSR, 2016 / 2000</translation>
    </message>
    <message>
        <source>Biomass 4–8, 2031 / 2000</source>
        <translation>Biomasse 4–8, 2031 / 2000</translation>
    </message>
    <message>
        <source>The stock in 2031, as a multiple of its size in 2000.</source>
        <translation>Le stock en 2031, en multiple de sa taille en 2000.</translation>
    </message>
    <message>
        <source>Spawning biomass, 2031 / 2000</source>
        <translation>BSR, 2031 / 2000</translation>
    </message>
    <message>
        <source>Biomass 4–8, share of years below 1 × 2000</source>
        <translation>Biomasse 4–8, part des années &lt; 1 × 2000</translation>
    </message>
    <message>
        <source>How much of 2011–2031 the stock spends below 1 times its 2000 size.</source>
        <translation>La part de la période 2011–2031 que le stock passe sous 1 fois sa taille de 2000.</translation>
    </message>
    <message>
        <source>Spawning biomass, share of years below 1 × 2000</source>
        <translation>BSR, part des années &lt; 1 × 2000</translation>
    </message>
    <message>
        <source>Biomass 4–8, share of years below 1.5 × 2000</source>
        <translation>Biomasse 4–8, part des années &lt; 1,5 × 2000</translation>
    </message>
    <message>
        <source>How much of 2011–2031 the stock spends below 1.5 times its 2000 size.</source>
        <translation>La part de la période 2011–2031 que le stock passe sous 1,5 fois sa taille de 2000.</translation>
    </message>
    <message>
        <source>Spawning biomass, share of years below 1.5 × 2000</source>
        <translation>BSR, part des années &lt; 1,5 × 2000</translation>
    </message>
    <message>
        <source>Biomass 4–8, share of years below 2 × 2000</source>
        <translation>Biomasse 4–8, part des années &lt; 2 × 2000</translation>
    </message>
    <message>
        <source>How much of 2011–2031 the stock spends below 2 times its 2000 size.</source>
        <translation>La part de la période 2011–2031 que le stock passe sous 2 fois sa taille de 2000.</translation>
    </message>
    <message>
        <source>Spawning biomass, share of years below 2 × 2000</source>
        <translation>BSR, part des années &lt; 2 × 2000</translation>
    </message>
    <message>
        <source>Catch, 2021 (t)</source>
        <translation>Captures, 2021 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught in 2021.</source>
        <translation>Tonnes capturées en 2021.</translation>
    </message>
    <message>
        <source>Tonnes caught a year, on average, in 2011–2015.</source>
        <translation>Tonnes capturées par an, en moyenne, en 2011–2015.</translation>
    </message>
    <message>
        <source>Tonnes caught a year, on average, in 2016–2020.</source>
        <translation>Tonnes capturées par an, en moyenne, en 2016–2020.</translation>
    </message>
    <message>
        <source>Mean catch, 2021–2030 (t)</source>
        <translation>Captures moy., 2021–2030 (t)</translation>
    </message>
    <message>
        <source>How hard should the coast be fished? Each option eases off below 30% of the unfished stock. The Commission puts long-term conservation before catch. These models give less risk than its own did.</source>
        <translation>À quelle intensité pêcher la côte? Chaque option ralentit sous 30&#xa0;% du stock non exploité. La Commission fait passer la conservation à long terme avant les captures. Ces modèles donnent moins de risque que les siens.</translation>
    </message>
    <message>
        <source>Long term</source>
        <translation>Long terme</translation>
    </message>
    <message>
        <source>Short term</source>
        <translation>Court terme</translation>
    </message>
    <message>
        <source>Long term, further statistics</source>
        <translation>Long terme, autres statistiques</translation>
    </message>
    <message>
        <source>The bold end of the agreed range.</source>
        <translation>L’extrémité audacieuse de la plage convenue.</translation>
    </message>
    <message>
        <source>Biomass in 2021 and early catches</source>
        <translation>Biomasse en 2021 et premières captures</translation>
    </message>
    <message>
        <source>Biomass and catch to 2031</source>
        <translation>Biomasse et captures jusqu’en 2031</translation>
    </message>
    <message>
        <source>Change since 2010 and lowest biomass</source>
        <translation>Évolution depuis 2010 et biomasse minimale</translation>
    </message>
    <message>
        <source>Tonnes caught a year, on average, in 2021–2030.</source>
        <translation>Tonnes capturées par an, en moyenne, en 2021–2030.</translation>
    </message>
    <message>
        <source>Catch variation (AAV), 2012–2020 (%)</source>
        <translation>VAM des captures, 2012–2020 (%)</translation>
    </message>
    <message>
        <source>Catch variation (AAV), 2021–2030 (%)</source>
        <translation>VAM des captures, 2021–2030 (%)</translation>
    </message>
    <message>
        <source>Biomass 4–8, 2031 / 2010</source>
        <translation>Biomasse 4–8, 2031 / 2010</translation>
    </message>
    <message>
        <source>The stock in 2031, as a multiple of its size in 2010.</source>
        <translation>Le stock en 2031, en multiple de sa taille en 2010.</translation>
    </message>
    <message>
        <source>Spawning biomass, 2031 / 2010</source>
        <translation>BSR, 2031 / 2010</translation>
    </message>
    <message>
        <source>Survey biomass, 2031 / 2010</source>
        <translation>Biomasse du relevé, 2031 / 2010</translation>
    </message>
    <message>
        <source>Biomass 4–8, 2016 / 2010</source>
        <translation>Biomasse 4–8, 2016 / 2010</translation>
    </message>
    <message>
        <source>The stock in 2016, as a multiple of its size in 2010.</source>
        <translation>Le stock en 2016, en multiple de sa taille en 2010.</translation>
    </message>
    <message>
        <source>Spawning biomass, 2016 / 2010</source>
        <translation>BSR, 2016 / 2010</translation>
    </message>
    <message>
        <source>Survey biomass, 2016 / 2010</source>
        <translation>Biomasse du relevé, 2016 / 2010</translation>
    </message>
    <message>
        <source>Biomass 4–8, lowest / 2010</source>
        <translation>Biomasse 4–8, min. / 2010</translation>
    </message>
    <message>
        <source>The smallest that the stock gets in 2010–2031, as a share of its 2010 size.</source>
        <translation>Le stock à son plus bas en 2010–2031, en proportion de sa taille en 2010.</translation>
    </message>
    <message>
        <source>Spawning biomass, lowest / 2010</source>
        <translation>BSR, min. / 2010</translation>
    </message>
    <message>
        <source>Survey biomass, lowest / 2010</source>
        <translation>Biomasse du relevé, min. / 2010</translation>
    </message>
    <message>
        <source>Biomass 4–8, 2031 / 1984–1994</source>
        <translation>Biomasse 4–8, 2031 / 1984–1994</translation>
    </message>
    <message>
        <source>The stock in 2031, as a multiple of its size on average over 1984–1994.</source>
        <translation>Le stock en 2031, en multiple de sa taille moyenne de 1984–1994.</translation>
    </message>
    <message>
        <source>Spawning biomass, 2031 / 1984–1994</source>
        <translation>BSR, 2031 / 1984–1994</translation>
    </message>
    <message>
        <source>Survey biomass, 2031 / 1984–1994</source>
        <translation>Biomasse du relevé, 2031 / 1984–1994</translation>
    </message>
    <message>
        <source>Tonnes caught a year, on average, in 2011–2030.</source>
        <translation>Tonnes capturées par an, en moyenne, en 2011–2030.</translation>
    </message>
    <message>
        <source>Share of years outside the agreed TAC limits</source>
        <translation>Part des années hors des limites convenues du TAC</translation>
    </message>
    <message>
        <source>How often the TAC of 2012–2031 breaks the agreed limits on its change and size.</source>
        <translation>La fréquence à laquelle le TAC de 2012–2031 enfreint les limites convenues de variation et de niveau.</translation>
    </message>
    <message>
        <source>The assessment that uses the 2010 survey, with no bias correction. M is 0.2, and future recruitment is like that of 1999–2008.</source>
        <translation>L’évaluation qui utilise le relevé de 2010, sans correction du biais. M est de 0,2, et le recrutement futur ressemble à celui de 1999–2008.</translation>
    </message>
    <message>
        <source>Weights at age</source>
        <translation>Poids à l’âge</translation>
    </message>
    <message>
        <source>Tables 2 and 3 of the final paper.</source>
        <translation>Tableaux 2 et 3 du document final.</translation>
    </message>
    <message>
        <source>Natural mortality and maturity</source>
        <translation>Mortalité naturelle et maturité</translation>
    </message>
    <message>
        <source>Table 1 and equation 24.</source>
        <translation>Tableau 1 et équation 24.</translation>
    </message>
    <message>
        <source>Survey results, 1984–2010</source>
        <translation>Résultats du relevé, 1984–2010</translation>
    </message>
    <message>
        <source>Table 4.</source>
        <translation>Tableau 4.</translation>
    </message>
    <message>
        <source>Recruitment variability</source>
        <translation>Variabilité du recrutement</translation>
    </message>
    <message>
        <source>σR = 0.40, from Table 1.</source>
        <translation>σR = 0,40, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>Survey error</source>
        <translation>Erreur du relevé</translation>
    </message>
    <message>
        <source>σ = 0.78, from Table 1.</source>
        <translation>σ = 0,78, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>Catches, 1982–2005</source>
        <translation>Captures, 1982–2005</translation>
    </message>
    <message>
        <source>The 2006 assessment.</source>
        <translation>L’évaluation de 2006.</translation>
    </message>
    <message>
        <source>Catches, 2006–2009</source>
        <translation>Captures, 2006–2009</translation>
    </message>
    <message>
        <source>4,200 t a year.</source>
        <translation>4&#xa0;200&#xa0;t par an.</translation>
    </message>
    <message>
        <source>Survey selectivity</source>
        <translation>Sélectivité du relevé</translation>
    </message>
    <message>
        <source>Rises from 0 at age 2 to 1 at 7, and is 0.9 at 8.</source>
        <translation>Passe de 0 à l’âge 2 à 1 à l’âge 7, et vaut 0,9 à l’âge 8.</translation>
    </message>
    <message>
        <source>Logistic; its midpoint varies by 0.25 years (standard deviation) among the ten resampled years.</source>
        <translation>Logistique; son point milieu varie de 0,25&#xa0;an (écart-type) entre les dix années rééchantillonnées.</translation>
    </message>
    <message>
        <source>Fitted to the 2006 VPA&apos;s biomass, recruitment and F, and to the survey.</source>
        <translation>Ajustés à la biomasse, au recrutement et au F de l’APV de 2006, ainsi qu’au relevé.</translation>
    </message>
    <message>
        <source>Survey catchability</source>
        <translation>Capturabilité du relevé</translation>
    </message>
    <message>
        <source>Equation 28, on the fitted history.</source>
        <translation>Équation 28, appliquée à l’historique ajusté.</translation>
    </message>
    <message>
        <source>Numbers in 2010</source>
        <translation>Effectifs en 2010</translation>
    </message>
    <message>
        <source>Ages 3–4, 4–8 and 9–13, to the published results of the models that share OM1&apos;s history.</source>
        <translation>Âges 3–4, 4–8 et 9–13; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM1.</translation>
    </message>
    <message>
        <source>Age at selection</source>
        <translation>Âge de sélection</translation>
    </message>
    <message>
        <source>Half are selected at age 3.64; to the published results of the models that share OM1&apos;s history.</source>
        <translation>Sélection de la moitié des poissons à l’âge 3,64; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM1.</translation>
    </message>
    <message>
        <source>Recruitment curve</source>
        <translation>Courbe de recrutement</translation>
    </message>
    <message>
        <source>5,194 thousand above 9,245 t, to the published results for OM1. The fitted history of 1999–2008 alone gives 4,541 thousand above 7,473 t.</source>
        <translation>5&#xa0;194&#xa0;milliers au-dessus de 9&#xa0;245&#xa0;t; calibrage sur les résultats publiés pour OM1. À lui seul, l’historique ajusté de 1999–2008 donne 4&#xa0;541&#xa0;milliers au-dessus de 7&#xa0;473&#xa0;t.</translation>
    </message>
    <message>
        <source>Recruitment autocorrelation</source>
        <translation>Autocorrélation du recrutement</translation>
    </message>
    <message>
        <source>ρ = 0.30, to the published results for OM1. The fitted history alone gives 0.44.</source>
        <translation>ρ = 0,30; calibrage sur les résultats publiés pour OM1. À lui seul, l’historique ajusté donne 0,44.</translation>
    </message>
    <message>
        <source>Bias-corrected</source>
        <translation>Biais corrigé</translation>
    </message>
    <message>
        <source>Stone&apos;s bias-corrected assessment, which uses the 2010 survey.</source>
        <translation>L’évaluation de Stone avec correction du biais, qui utilise le relevé de 2010.</translation>
    </message>
    <message>
        <source>σR = 0.72, from Table 1.</source>
        <translation>σR = 0,72, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>σ = 0.80, from Table 1.</source>
        <translation>σ = 0,80, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>Ages 3–4, 4–8 and 9–13, to the published results of the models that share OM2&apos;s history.</source>
        <translation>Âges 3–4, 4–8 et 9–13; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM2.</translation>
    </message>
    <message>
        <source>Half are selected at age 3.94; to the published results of the models that share OM2&apos;s history.</source>
        <translation>Sélection de la moitié des poissons à l’âge 3,94; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM2.</translation>
    </message>
    <message>
        <source>5,002 thousand above 4,033 t, to the published results for OM2. The fitted history of 1999–2008 alone gives 3,942 thousand above 7,503 t.</source>
        <translation>5&#xa0;002&#xa0;milliers au-dessus de 4&#xa0;033&#xa0;t; calibrage sur les résultats publiés pour OM2. À lui seul, l’historique ajusté de 1999–2008 donne 3&#xa0;942&#xa0;milliers au-dessus de 7&#xa0;503&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.51, to the published results for OM2. The fitted history alone gives 0.53.</source>
        <translation>ρ = 0,51; calibrage sur les résultats publiés pour OM2. À lui seul, l’historique ajusté donne 0,53.</translation>
    </message>
    <message>
        <source>Without 2010 survey</source>
        <translation>Sans le relevé de 2010</translation>
    </message>
    <message>
        <source>Stone&apos;s bias-corrected assessment without the very low 2010 survey, so the stock starts much larger.</source>
        <translation>L’évaluation de Stone avec correction du biais, sans le très faible relevé de 2010; le stock de départ est donc bien plus grand.</translation>
    </message>
    <message>
        <source>σR = 0.25, from Table 1.</source>
        <translation>σR = 0,25, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>σ = 0.76, from Table 1.</source>
        <translation>σ = 0,76, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>Ages 3–4, 4–8 and 9–13, to the published results of the models that share OM3&apos;s history.</source>
        <translation>Âges 3–4, 4–8 et 9–13; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM3.</translation>
    </message>
    <message>
        <source>Half are selected at age 3.84; to the published results of the models that share OM3&apos;s history.</source>
        <translation>Sélection de la moitié des poissons à l’âge 3,84; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM3.</translation>
    </message>
    <message>
        <source>5,615 thousand above 4,342 t, to the published results for OM3. The fitted history of 1999–2008 alone gives 5,758 thousand above 7,495 t.</source>
        <translation>5&#xa0;615&#xa0;milliers au-dessus de 4&#xa0;342&#xa0;t; calibrage sur les résultats publiés pour OM3. À lui seul, l’historique ajusté de 1999–2008 donne 5&#xa0;758&#xa0;milliers au-dessus de 7&#xa0;495&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.11, to the published results for OM3. The fitted history alone gives 0.38.</source>
        <translation>ρ = 0,11; calibrage sur les résultats publiés pour OM3. À lui seul, l’historique ajusté donne 0,38.</translation>
    </message>
    <message>
        <source>Square-root survey</source>
        <translation>Relevé en racine carrée</translation>
    </message>
    <message>
        <source>The index follows the square root of biomass, so it understates changes in the stock.</source>
        <translation>L’indice suit la racine carrée de la biomasse; il sous-estime donc les variations du stock.</translation>
    </message>
    <message>
        <source>σR = 0.49, from Table 1.</source>
        <translation>σR = 0,49, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>Ages 3–4, 4–8 and 9–13, to the published results of the models that share OM4&apos;s history.</source>
        <translation>Âges 3–4, 4–8 et 9–13; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM4.</translation>
    </message>
    <message>
        <source>Half are selected at age 4.16; to the published results of the models that share OM4&apos;s history.</source>
        <translation>Sélection de la moitié des poissons à l’âge 4,16; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM4.</translation>
    </message>
    <message>
        <source>5,329 thousand above 4,198 t, to the published results for OM4. The fitted history of 1999–2008 alone gives 4,427 thousand above 7,539 t.</source>
        <translation>5&#xa0;329&#xa0;milliers au-dessus de 4&#xa0;198&#xa0;t; calibrage sur les résultats publiés pour OM4. À lui seul, l’historique ajusté de 1999–2008 donne 4&#xa0;427&#xa0;milliers au-dessus de 7&#xa0;539&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.32, to the published results for OM4. The fitted history alone gives 0.47.</source>
        <translation>ρ = 0,32; calibrage sur les résultats publiés pour OM4. À lui seul, l’historique ajusté donne 0,47.</translation>
    </message>
    <message>
        <source>Squared survey</source>
        <translation>Relevé au carré</translation>
    </message>
    <message>
        <source>The index follows the square of biomass, so it overstates changes in the stock.</source>
        <translation>L’indice suit le carré de la biomasse; il surestime donc les variations du stock.</translation>
    </message>
    <message>
        <source>σR = 0.26, from Table 1.</source>
        <translation>σR = 0,26, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>σ = 1.56, from Table 1.</source>
        <translation>σ = 1,56, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>Ages 3–4, 4–8 and 9–13, to the published results of the models that share OM5&apos;s history.</source>
        <translation>Âges 3–4, 4–8 et 9–13; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM5.</translation>
    </message>
    <message>
        <source>Half are selected at age 3.97; to the published results of the models that share OM5&apos;s history.</source>
        <translation>Sélection de la moitié des poissons à l’âge 3,97; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM5.</translation>
    </message>
    <message>
        <source>4,424 thousand above 5,957 t, to the published results for OM5. The fitted history of 1999–2008 alone gives 5,284 thousand above 7,512 t.</source>
        <translation>4&#xa0;424&#xa0;milliers au-dessus de 5&#xa0;957&#xa0;t; calibrage sur les résultats publiés pour OM5. À lui seul, l’historique ajusté de 1999–2008 donne 5&#xa0;284&#xa0;milliers au-dessus de 7&#xa0;512&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.49, to the published results for OM5. The fitted history alone gives 0.45.</source>
        <translation>ρ = 0,49; calibrage sur les résultats publiés pour OM5. À lui seul, l’historique ajusté donne 0,45.</translation>
    </message>
    <message>
        <source>Two survey regimes</source>
        <translation>Deux régimes de relevé</translation>
    </message>
    <message>
        <source>As OM1, but 6 surveys in 27 come from a regime of much higher catchability.</source>
        <translation>Comme OM1, mais 6 relevés sur 27 proviennent d’un régime de capturabilité bien plus élevée.</translation>
    </message>
    <message>
        <source>σ = 0.44 and 0.53, from Table 1.</source>
        <translation>σ = 0,44 et 0,53, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>High M from age 7</source>
        <translation>M élevée dès l’âge 7</translation>
    </message>
    <message>
        <source>Since 1996, M is 0.675 at ages 7 and over, and it stays so.</source>
        <translation>Depuis 1996, M est de 0,675 aux âges 7 et plus, et le demeure.</translation>
    </message>
    <message>
        <source>σR = 0.38, from Table 1.</source>
        <translation>σR = 0,38, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>σ = 0.71, from Table 1.</source>
        <translation>σ = 0,71, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>Fitted to the 2006 VPA&apos;s biomass, recruitment and F (after 1988, only their changes), to the fall from 1984–1994 to 2000 that Tables D imply, and to the survey.</source>
        <translation>Ajustés à la biomasse, au recrutement et au F de l’APV de 2006 (après 1988, à leurs seules variations), à la baisse entre 1984–1994 et 2000 qui découle des tableaux D, et au relevé.</translation>
    </message>
    <message>
        <source>Ages 3–4, 4–8 and 9–13, to the published results of the models that share OM7&apos;s history.</source>
        <translation>Âges 3–4, 4–8 et 9–13; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM7.</translation>
    </message>
    <message>
        <source>Half are selected at age 4.29; to the published results of the models that share OM7&apos;s history.</source>
        <translation>Sélection de la moitié des poissons à l’âge 4,29; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM7.</translation>
    </message>
    <message>
        <source>4,776 thousand above 7,466 t, to the published results for OM7. The fitted history of 1999–2008 alone gives 5,031 thousand above 8,417 t.</source>
        <translation>4&#xa0;776&#xa0;milliers au-dessus de 7&#xa0;466&#xa0;t; calibrage sur les résultats publiés pour OM7. À lui seul, l’historique ajusté de 1999–2008 donne 5&#xa0;031&#xa0;milliers au-dessus de 8&#xa0;417&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.43, to the published results for OM7. The fitted history alone gives 0.42.</source>
        <translation>ρ = 0,43; calibrage sur les résultats publiés pour OM7. À lui seul, l’historique ajusté donne 0,42.</translation>
    </message>
    <message>
        <source>High M from age 5</source>
        <translation>M élevée dès l’âge 5</translation>
    </message>
    <message>
        <source>Since 1996, M is 0.579 at ages 5 and 6 and 0.617 at 7 and over, and it stays so.</source>
        <translation>Depuis 1996, M est de 0,579 aux âges 5 et 6 et de 0,617 aux âges 7 et plus, et le demeure.</translation>
    </message>
    <message>
        <source>σR = 0.37, from Table 1.</source>
        <translation>σR = 0,37, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>Ages 3–4, 4–8 and 9–13, to the published results of the models that share OM8&apos;s history.</source>
        <translation>Âges 3–4, 4–8 et 9–13; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM8.</translation>
    </message>
    <message>
        <source>Half are selected at age 4.51; to the published results of the models that share OM8&apos;s history.</source>
        <translation>Sélection de la moitié des poissons à l’âge 4,51; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM8.</translation>
    </message>
    <message>
        <source>6,958 thousand above 13,047 t, to the published results for OM8. The fitted history of 1999–2008 alone gives 7,542 thousand above 11,140 t.</source>
        <translation>6&#xa0;958&#xa0;milliers au-dessus de 13&#xa0;047&#xa0;t; calibrage sur les résultats publiés pour OM8. À lui seul, l’historique ajusté de 1999–2008 donne 7&#xa0;542&#xa0;milliers au-dessus de 11&#xa0;140&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.31, to the published results for OM8. The fitted history alone gives 0.34.</source>
        <translation>ρ = 0,31; calibrage sur les résultats publiés pour OM8. À lui seul, l’historique ajusté donne 0,34.</translation>
    </message>
    <message>
        <source>OM7, M falls in 2016</source>
        <translation>OM7, M baisse en 2016</translation>
    </message>
    <message>
        <source>As OM7, but M returns to 0.2 in 2016.</source>
        <translation>Comme OM7, mais M revient à 0,2 en 2016.</translation>
    </message>
    <message>
        <source>OM8, M falls in 2016</source>
        <translation>OM8, M baisse en 2016</translation>
    </message>
    <message>
        <source>As OM8, but M returns to 0.2 in 2016.</source>
        <translation>Comme OM8, mais M revient à 0,2 en 2016.</translation>
    </message>
    <message>
        <source>Domed survey</source>
        <translation>Relevé en dôme</translation>
    </message>
    <message>
        <source>As OM1, but the survey sees ever fewer of the fish older than 8, down to a half.</source>
        <translation>Comme OM1, mais le relevé détecte une part décroissante des poissons de plus de 8&#xa0;ans, jusqu’à n’en voir que la moitié.</translation>
    </message>
    <message>
        <source>Low recruitment</source>
        <translation>Recrutement faible</translation>
    </message>
    <message>
        <source>As OM1, but future recruitment is like that of the poor years 2004–2008.</source>
        <translation>Comme OM1, mais le recrutement futur ressemble à celui des mauvaises années 2004–2008.</translation>
    </message>
    <message>
        <source>σR = 0.57, from Table 1.</source>
        <translation>σR = 0,57, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>3,409 thousand above 7,416 t, to the published results for OM13. The fitted history of 2004–2008 alone gives 3,151 thousand above 11,488 t.</source>
        <translation>3&#xa0;409&#xa0;milliers au-dessus de 7&#xa0;416&#xa0;t; calibrage sur les résultats publiés pour OM13. À lui seul, l’historique ajusté de 2004–2008 donne 3&#xa0;151&#xa0;milliers au-dessus de 11&#xa0;488&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.33, to the published results for OM13. The fitted history alone gives 0.56.</source>
        <translation>ρ = 0,33; calibrage sur les résultats publiés pour OM13. À lui seul, l’historique ajusté donne 0,56.</translation>
    </message>
    <message>
        <source>Beverton-Holt</source>
        <translation>Beverton-Holt</translation>
    </message>
    <message>
        <source>As OM1, but recruitment follows a capped Beverton-Holt curve, so it stays low until the stock grows.</source>
        <translation>Comme OM1, mais le recrutement suit une courbe de Beverton-Holt plafonnée; il reste donc faible tant que le stock ne croît pas.</translation>
    </message>
    <message>
        <source>α 12,739 thousand, β 22,459 t, cap 8,787 thousand, to the published results for OM14. The fitted history of 1984–2009 alone gives α 13,994 thousand, β 28,797 t, cap 8,787 thousand.</source>
        <translation>α 12&#xa0;739&#xa0;milliers, β 22&#xa0;459&#xa0;t, plafond de 8&#xa0;787&#xa0;milliers; calibrage sur les résultats publiés pour OM14. À lui seul, l’historique ajusté de 1984–2009 donne α 13&#xa0;994&#xa0;milliers, β 28&#xa0;797&#xa0;t, plafond de 8&#xa0;787&#xa0;milliers.</translation>
    </message>
    <message>
        <source>ρ = 0.34, to the published results for OM14. The fitted history alone gives 0.27.</source>
        <translation>ρ = 0,34; calibrage sur les résultats publiés pour OM14. À lui seul, l’historique ajusté donne 0,27.</translation>
    </message>
    <message>
        <source>OM8, low recruitment</source>
        <translation>OM8, recrutement faible</translation>
    </message>
    <message>
        <source>As OM8, but future recruitment is like that of the poor years 2004–2008.</source>
        <translation>Comme OM8, mais le recrutement futur ressemble à celui des mauvaises années 2004–2008.</translation>
    </message>
    <message>
        <source>σR = 0.70, from Table 1.</source>
        <translation>σR = 0,70, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>3,805 thousand above 11,683 t, to the published results for OM15. The fitted history of 2004–2008 alone gives 4,815 thousand above 18,637 t.</source>
        <translation>3&#xa0;805&#xa0;milliers au-dessus de 11&#xa0;683&#xa0;t; calibrage sur les résultats publiés pour OM15. À lui seul, l’historique ajusté de 2004–2008 donne 4&#xa0;815&#xa0;milliers au-dessus de 18&#xa0;637&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.54, to the published results for OM15. The fitted history alone gives 0.54.</source>
        <translation>ρ = 0,54; calibrage sur les résultats publiés pour OM15. À lui seul, l’historique ajusté donne 0,54.</translation>
    </message>
    <message>
        <source>M 0.76, low recruitment</source>
        <translation>M 0,76, recrutement faible</translation>
    </message>
    <message>
        <source>Since 1996, M is 0.76 at ages 7 and over, and future recruitment is like that of 2004–2008.</source>
        <translation>Depuis 1996, M est de 0,76 aux âges 7 et plus, et le recrutement futur ressemble à celui de 2004–2008.</translation>
    </message>
    <message>
        <source>σ = 0.72, from Table 1.</source>
        <translation>σ = 0,72, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>Ages 3–4, 4–8 and 9–13, to the published results of the models that share OM16&apos;s history.</source>
        <translation>Âges 3–4, 4–8 et 9–13; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM16.</translation>
    </message>
    <message>
        <source>Half are selected at age 4.92; to the published results of the models that share OM16&apos;s history.</source>
        <translation>Sélection de la moitié des poissons à l’âge 4,92; calibrage sur les résultats publiés des modèles qui partagent l’historique d’OM16.</translation>
    </message>
    <message>
        <source>5,351 thousand above 13,070 t, to the published results for OM16. The fitted history of 2004–2008 alone gives 3,308 thousand above 23,451 t.</source>
        <translation>5&#xa0;351&#xa0;milliers au-dessus de 13&#xa0;070&#xa0;t; calibrage sur les résultats publiés pour OM16. À lui seul, l’historique ajusté de 2004–2008 donne 3&#xa0;308&#xa0;milliers au-dessus de 23&#xa0;451&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.55, to the published results for OM16. The fitted history alone gives 0.63.</source>
        <translation>ρ = 0,55; calibrage sur les résultats publiés pour OM16. À lui seul, l’historique ajusté donne 0,63.</translation>
    </message>
    <message>
        <source>Long-run recruitment</source>
        <translation>Recrutement à long terme</translation>
    </message>
    <message>
        <source>As OM1, but future recruitment is like that of 1984–2008.</source>
        <translation>Comme OM1, mais le recrutement futur ressemble à celui de 1984–2008.</translation>
    </message>
    <message>
        <source>σR = 0.61, from Table 1.</source>
        <translation>σR = 0,61, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>6,825 thousand above 7,727 t, to the published results for OM17. The fitted history of 1984–2008 alone gives 6,094 thousand above 7,473 t.</source>
        <translation>6&#xa0;825&#xa0;milliers au-dessus de 7&#xa0;727&#xa0;t; calibrage sur les résultats publiés pour OM17. À lui seul, l’historique ajusté de 1984–2008 donne 6&#xa0;094&#xa0;milliers au-dessus de 7&#xa0;473&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.16, to the published results for OM17. The fitted history alone gives 0.39.</source>
        <translation>ρ = 0,16; calibrage sur les résultats publiés pour OM17. À lui seul, l’historique ajusté donne 0,39.</translation>
    </message>
    <message>
        <source>Good recruitment</source>
        <translation>Bon recrutement</translation>
    </message>
    <message>
        <source>As OM1, but future recruitment is like that of the good years 1984–1994.</source>
        <translation>Comme OM1, mais le recrutement futur ressemble à celui des bonnes années 1984–1994.</translation>
    </message>
    <message>
        <source>σR = 0.21, from Table 1.</source>
        <translation>σR = 0,21, d’après le tableau 1.</translation>
    </message>
    <message>
        <source>10,204 thousand above 11,425 t, to the published results for OM18. The fitted history of 1984–1994 alone gives 9,067 thousand above 29,726 t.</source>
        <translation>10&#xa0;204&#xa0;milliers au-dessus de 11&#xa0;425&#xa0;t; calibrage sur les résultats publiés pour OM18. À lui seul, l’historique ajusté de 1984–1994 donne 9&#xa0;067&#xa0;milliers au-dessus de 29&#xa0;726&#xa0;t.</translation>
    </message>
    <message>
        <source>ρ = 0.25, to the published results for OM18. The fitted history alone gives 0.29.</source>
        <translation>ρ = 0,25; calibrage sur les résultats publiés pour OM18. À lui seul, l’historique ajusté donne 0,29.</translation>
    </message>
    <message>
        <source>Southern bluefin tuna</source>
        <translation>Thon rouge du Sud</translation>
    </message>
    <message>
        <source>CCSBT&apos;s 2005 comparison of four candidate management procedures, at two tunings and on six schedules.</source>
        <translation>La comparaison de 2005, par la CCSBT, de quatre procédures de gestion candidates, selon deux réglages et six calendriers.</translation>
    </message>
    <message>
        <source>The operating models are reconstructions from later data, not CCSBT&apos;s 2005 model. All results are simulated.</source>
        <translation>Les modèles opérationnels sont des reconstitutions à partir de données ultérieures, et non le modèle de 2005 de la CCSBT. Tous les résultats sont simulés.</translation>
    </message>
    <message>
        <source>Branch and Parma, CCSBT, August 2005 (the procedures and their results)</source>
        <translation>Branch et Parma, CCSBT, août 2005 (les procédures et leurs résultats)</translation>
    </message>
    <message>
        <source>CCSBT&apos;s inputs to its 2026 assessment, and its 2025 model documentation</source>
        <translation>Intrants de l’évaluation de 2026 de la CCSBT et documentation de son modèle de 2025</translation>
    </message>
    <message>
        <source>Longline CPUE, ages 4 and over</source>
        <translation>CPUE à la palangre, âges 4 et plus</translation>
    </message>
    <message>
        <source>Tuning level, 2022</source>
        <translation>Niveau de réglage, 2022</translation>
    </message>
    <message>
        <source>No cut in 2006</source>
        <translation>Aucune réduction en 2006</translation>
    </message>
    <message>
        <source>Cut 2,500 t</source>
        <translation>Réduire de 2&#xa0;500 t</translation>
    </message>
    <message>
        <source>Cut 5,000 t</source>
        <translation>Réduire de 5&#xa0;000 t</translation>
    </message>
    <message>
        <source>Two more years of few young fish</source>
        <translation>Deux autres années de peu de jeunes</translation>
    </message>
    <message>
        <source>Four more years of few young fish</source>
        <translation>Quatre autres années de peu de jeunes</translation>
    </message>
    <message>
        <source>The year classes of 2000–01 were three times as large</source>
        <translation>Les classes de 2000–2001 étaient trois fois plus fortes</translation>
    </message>
    <message>
        <source>Young fish were fished less hard than it seems</source>
        <translation>Les jeunes ont été moins pêchés qu’il n’y paraît</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Candidates</translation>
    </message>
    <message>
        <source>CMP_1: Fox model</source>
        <translation>CMP_1&#xa0;: modèle de Fox</translation>
    </message>
    <message>
        <source>Basson and others&apos; rule.</source>
        <translation>Règle de Basson et coll.</translation>
    </message>
    <message>
        <source>CMP_2: Fox model, smoothed</source>
        <translation>CMP_2&#xa0;: modèle de Fox, lissé</translation>
    </message>
    <message>
        <source>Butterworth and Mori&apos;s rule.</source>
        <translation>Règle de Butterworth et Mori.</translation>
    </message>
    <message>
        <source>CMP_3: Trend and recruits</source>
        <translation>CMP_3&#xa0;: Tendance et recrues</translation>
    </message>
    <message>
        <source>Kurota&apos;s rule.</source>
        <translation>Règle de Kurota.</translation>
    </message>
    <message>
        <source>CMP_4: Damped trend</source>
        <translation>CMP_4&#xa0;: Tendance amortie</translation>
    </message>
    <message>
        <source>Sun&apos;s rule.</source>
        <translation>Règle de Sun.</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Réglage</translation>
    </message>
    <message>
        <source>2: rebuild to 1.1</source>
        <translation>2&#xa0;: rétablir à 1,1</translation>
    </message>
    <message>
        <source>3: rebuild to 1.3</source>
        <translation>3&#xa0;: rétablir à 1,3</translation>
    </message>
    <message>
        <source>b: no cut</source>
        <translation>b&#xa0;: sans baisse</translation>
    </message>
    <message>
        <source>It sets the TACs of 2008 and every third year.</source>
        <translation>Elle fixe le TAC de 2008, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>b: cut 2,500 t in 2006</source>
        <translation>b&#xa0;: baisse de 2&#xa0;500&#xa0;t en 2006</translation>
    </message>
    <message>
        <source>b: cut 5,000 t in 2006</source>
        <translation>b&#xa0;: baisse de 5&#xa0;000&#xa0;t en 2006</translation>
    </message>
    <message>
        <source>e: no cut</source>
        <translation>e&#xa0;: sans baisse</translation>
    </message>
    <message>
        <source>It sets the TACs of 2009, 2011 and every third year.</source>
        <translation>Elle fixe les TAC de 2009 et de 2011, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>e: cut 2,500 t in 2007</source>
        <translation>e&#xa0;: baisse de 2&#xa0;500&#xa0;t en 2007</translation>
    </message>
    <message>
        <source>e: cut 5,000 t in 2007</source>
        <translation>e&#xa0;: baisse de 5&#xa0;000&#xa0;t en 2007</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Références</translation>
    </message>
    <message>
        <source>The fishery closes.</source>
        <translation>La pêche ferme.</translation>
    </message>
    <message>
        <source>The TAC falls by 5,000 t at each decision.</source>
        <translation>Le TAC baisse de 5&#xa0;000&#xa0;t à chaque décision.</translation>
    </message>
    <message>
        <source>The present catch goes on, with no cut.</source>
        <translation>Les captures actuelles se poursuivent, sans baisse.</translation>
    </message>
    <message>
        <source>Basson and others&apos; rule. It sets the TACs of 2008 and every third year.</source>
        <translation>Règle de Basson et coll. Elle fixe le TAC de 2008, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>Basson and others&apos; rule. It sets the TACs of 2009, 2011 and every third year.</source>
        <translation>Règle de Basson et coll. Elle fixe les TAC de 2009 et de 2011, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>Butterworth and Mori&apos;s rule. It sets the TACs of 2008 and every third year.</source>
        <translation>Règle de Butterworth et Mori. Elle fixe le TAC de 2008, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>Butterworth and Mori&apos;s rule. It sets the TACs of 2009, 2011 and every third year.</source>
        <translation>Règle de Butterworth et Mori. Elle fixe les TAC de 2009 et de 2011, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>Kurota&apos;s rule. It sets the TACs of 2008 and every third year.</source>
        <translation>Règle de Kurota. Elle fixe le TAC de 2008, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>Kurota&apos;s rule. It sets the TACs of 2009, 2011 and every third year.</source>
        <translation>Règle de Kurota. Elle fixe les TAC de 2009 et de 2011, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>Sun&apos;s rule. It sets the TACs of 2008 and every third year.</source>
        <translation>Règle de Sun. Elle fixe le TAC de 2008, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>Sun&apos;s rule. It sets the TACs of 2009, 2011 and every third year.</source>
        <translation>Règle de Sun. Elle fixe les TAC de 2009 et de 2011, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>The fishery closes. It sets the TACs of 2008 and every third year.</source>
        <translation>La pêche ferme. La procédure fixe le TAC de 2008, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>The fishery closes. It sets the TACs of 2009, 2011 and every third year.</source>
        <translation>La pêche ferme. La procédure fixe les TAC de 2009 et de 2011, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>The TAC falls by 5,000 t at each decision. It sets the TACs of 2008 and every third year.</source>
        <translation>Le TAC baisse de 5&#xa0;000&#xa0;t à chaque décision. La procédure fixe le TAC de 2008, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>The TAC falls by 5,000 t at each decision. It sets the TACs of 2009, 2011 and every third year.</source>
        <translation>Le TAC baisse de 5&#xa0;000&#xa0;t à chaque décision. La procédure fixe les TAC de 2009 et de 2011, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>The present catch goes on, with no cut. It sets the TACs of 2008 and every third year.</source>
        <translation>Les captures actuelles se poursuivent, sans baisse. La procédure fixe le TAC de 2008, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>The present catch goes on, with no cut. It sets the TACs of 2009, 2011 and every third year.</source>
        <translation>Les captures actuelles se poursuivent, sans baisse. La procédure fixe les TAC de 2009 et de 2011, puis tous les trois ans.</translation>
    </message>
    <message>
        <source>Spawning biomass 2022/2004</source>
        <translation>BSR 2022/2004</translation>
    </message>
    <message>
        <source>A tuning level: in a typical future, spawning biomass in 2022 is 1.1 times that of 2004.</source>
        <translation>Niveau de réglage&#xa0;: dans un avenir typique, la biomasse reproductrice en 2022 vaut 1,1 fois celle de 2004.</translation>
    </message>
    <message>
        <source>A tuning level: in a typical future, spawning biomass in 2022 is 1.3 times that of 2004.</source>
        <translation>Niveau de réglage&#xa0;: dans un avenir typique, la biomasse reproductrice en 2022 vaut 1,3 fois celle de 2004.</translation>
    </message>
    <message>
        <source>Spawning biomass, 2014 / 2004</source>
        <translation>BSR, 2014 / 2004</translation>
    </message>
    <message>
        <source>Spawning biomass in 2014, as a multiple of that in 2004.</source>
        <translation>La biomasse reproductrice en 2014, en multiple de celle de 2004.</translation>
    </message>
    <message>
        <source>Spawning biomass, 2022 / 2004</source>
        <translation>BSR, 2022 / 2004</translation>
    </message>
    <message>
        <source>Spawning biomass in 2022, as a multiple of that in 2004.</source>
        <translation>La biomasse reproductrice en 2022, en multiple de celle de 2004.</translation>
    </message>
    <message>
        <source>CPUE, 2009 / 2004</source>
        <translation>CPUE, 2009 / 2004</translation>
    </message>
    <message>
        <source>CPUE in 2009, as a multiple of that in 2004.</source>
        <translation>La CPUE en 2009, en multiple de celle de 2004.</translation>
    </message>
    <message>
        <source>Mean catch, 2006–2008 (t)</source>
        <translation>Captures moyennes, 2006–2008 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught a year over those 3 years.</source>
        <translation>Tonnes capturées par année sur ces 3 ans.</translation>
    </message>
    <message>
        <source>Mean catch, 2006–2015 (t)</source>
        <translation>Captures moy., 2006–2015 (t)</translation>
    </message>
    <message>
        <source>Mean catch, 2006–2025 (t)</source>
        <translation>Captures moy., 2006–2025 (t)</translation>
    </message>
    <message>
        <source>Catch variation (AAV), 2006–2025 (%)</source>
        <translation>VAM des captures, 2006–2025 (%)</translation>
    </message>
    <message>
        <source>How much the catch moves from one year to the next, on average over all years.</source>
        <translation>La variation des captures d’une année à l’autre, en moyenne sur toutes les années.</translation>
    </message>
    <message>
        <source>Largest TAC decrease (t)</source>
        <translation>Plus forte baisse du TAC (t)</translation>
    </message>
    <message>
        <source>The deepest single cut in 2006–2025, an initial cut included.</source>
        <translation>La plus forte baisse en une seule fois en 2006–2025, baisse initiale comprise.</translation>
    </message>
    <message>
        <source>A grid of three steepnesses and three levels of M, each with its own history. The year classes of 2000 and 2001 are weak.</source>
        <translation>Une grille de trois pentes à l’origine et de trois niveaux de M, chaque combinaison ayant son historique. Les classes d’âge de 2000 et de 2001 sont faibles.</translation>
    </message>
    <message>
        <source>Longline</source>
        <translation>Palangre</translation>
    </message>
    <message>
        <source>Spawning ground</source>
        <translation>Frayère</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Surface</translation>
    </message>
    <message>
        <source>Catches, CPUE, and ages and lengths caught</source>
        <translation>Captures, CPUE, et âges et longueurs dans les captures</translation>
    </message>
    <message>
        <source>CCSBT&apos;s later figures, cut at 2004.</source>
        <translation>Chiffres ultérieurs de la CCSBT, arrêtés à 2004.</translation>
    </message>
    <message>
        <source>Growth, weight and maturity</source>
        <translation>Croissance, poids et maturité</translation>
    </message>
    <message>
        <source>CCSBT&apos;s 2025 model.</source>
        <translation>Modèle de 2025 de la CCSBT.</translation>
    </message>
    <message>
        <source>σR = 0.6, and 0.4 on ages 3 and 4 in 2004.</source>
        <translation>σR = 0,6, et 0,4 pour les âges 3 et 4 en 2004.</translation>
    </message>
    <message>
        <source>Shape of M at age</source>
        <translation>Forme de M selon l’âge</translation>
    </message>
    <message>
        <source>Mid-range at ages 0 and 10, and in lines between.</source>
        <translation>Milieu de la fourchette aux âges 0 et 10, et interpolation linéaire entre les deux.</translation>
    </message>
    <message>
        <source>Spread of the grid</source>
        <translation>Étendue de la grille</translation>
    </message>
    <message>
        <source>Steepness ± 0.12 and M ± 12%, weighted 1 : 2 : 1.</source>
        <translation>Pente à l’origine ± 0,12 et M ± 12&#xa0;%, avec des poids de 1&#xa0;: 2&#xa0;: 1.</translation>
    </message>
    <message>
        <source>Three, with their shares of 2000–2004 and one weight at age.</source>
        <translation>Trois, avec leurs parts de 2000–2004 et les mêmes poids à l’âge.</translation>
    </message>
    <message>
        <source>An effective 500 fish a year; past ones are found from lengths.</source>
        <translation>Un échantillon effectif de 500 poissons par an; les âges passés sont déduits des longueurs.</translation>
    </message>
    <message>
        <source>Past recruits and selectivities</source>
        <translation>Recrues et sélectivités passées</translation>
    </message>
    <message>
        <source>Fitted for each cell of the grid.</source>
        <translation>Ajustées pour chaque cellule de la grille.</translation>
    </message>
    <message>
        <source>CPUE catchability and autocorrelation</source>
        <translation>Capturabilité et autocorrélation de la CPUE</translation>
    </message>
    <message>
        <source>From the fitted history; ρ = 0.38.</source>
        <translation>D’après l’historique ajusté; ρ = 0,38.</translation>
    </message>
    <message>
        <source>Centre of the grid</source>
        <translation>Centre de la grille</translation>
    </message>
    <message>
        <source>Steepness 0.71, and M × 1.22, to the ZERO, MAXDEC and CONST columns.</source>
        <translation>Pente à l’origine de 0,71 et M × 1,22; calibrage sur les colonnes ZERO, MAXDEC et CONST.</translation>
    </message>
    <message>
        <source>Drawn toward 57,422 t, to the ZERO, MAXDEC and CONST columns.</source>
        <translation>Ramenée vers 57&#xa0;422&#xa0;t; calibrage sur les colonnes ZERO, MAXDEC et CONST.</translation>
    </message>
    <message>
        <source>2000–01 are drawn toward 27% of the curve, to the ZERO, MAXDEC and CONST columns.</source>
        <translation>Celles de 2000–01 sont ramenées vers 27&#xa0;% de la courbe; calibrage sur les colonnes ZERO, MAXDEC et CONST.</translation>
    </message>
    <message>
        <source>0.82, to the ZERO, MAXDEC and CONST columns.</source>
        <translation>0,82; calibrage sur les colonnes ZERO, MAXDEC et CONST.</translation>
    </message>
    <message>
        <source>σ = 0.27, to the ZERO, MAXDEC and CONST columns.</source>
        <translation>σ = 0,27; calibrage sur les colonnes ZERO, MAXDEC et CONST.</translation>
    </message>
    <message>
        <source>Spawning biomass in 2004</source>
        <translation>Biomasse reproductrice en 2004</translation>
    </message>
    <message>
        <source>Weak year classes in 2000 and 2001 raised the question of cutting the 15,000 t catch in 2006, before any rule acts. Here one of the four candidate rules follows each size of cut. CCSBT had tuned it, on earlier models, to rebuild by a tenth with no cut.</source>
        <translation>Les faibles classes d’âge de 2000 et 2001 ont posé la question d’une réduction, dès 2006, des captures alors à 15 000 t, avant qu’une règle n’agisse. Ici, l’une des quatre règles candidates suit chaque réduction. La CCSBT l’avait réglée, sur d’anciens modèles, pour un rétablissement d’un dixième sans réduction.</translation>
    </message>
    <message>
        <source>Tonnes caught a year over those 10 years.</source>
        <translation>Tonnes capturées par année sur ces 10 ans.</translation>
    </message>
    <message>
        <source>Mean catch, 2016–2025 (t)</source>
        <translation>Captures moyennes, 2016–2025 (t)</translation>
    </message>
    <message>
        <source>Tonnes caught a year over those 20 years.</source>
        <translation>Tonnes capturées par année sur ces 20 ans.</translation>
    </message>
    <message>
        <source>Weak year classes</source>
        <translation>Classes d’âge faibles</translation>
    </message>
    <message>
        <source>CPUE error</source>
        <translation>Erreur de la CPUE</translation>
    </message>
    <message>
        <source>2 more weak classes</source>
        <translation>2 classes faibles de plus</translation>
    </message>
    <message>
        <source>As the reference set, but the year classes of 2002 and 2003 are as weak as the two before.</source>
        <translation>Comme l’ensemble de référence, mais les classes d’âge de 2002 et de 2003 sont aussi faibles que les deux précédentes.</translation>
    </message>
    <message>
        <source>This scenario</source>
        <translation>Ce scénario</translation>
    </message>
    <message>
        <source>Read from the paper&apos;s outline: the year classes of 2002 and 2003 are as weak as the two before.</source>
        <translation>D’après la description sommaire du document&#xa0;: les classes d’âge de 2002 et de 2003 sont aussi faibles que les deux précédentes.</translation>
    </message>
    <message>
        <source>4 more weak classes</source>
        <translation>4 classes faibles de plus</translation>
    </message>
    <message>
        <source>As the reference set, but the year classes of 2002–2005 are as weak as the two before.</source>
        <translation>Comme l’ensemble de référence, mais les classes d’âge de 2002–2005 sont aussi faibles que les deux précédentes.</translation>
    </message>
    <message>
        <source>Read from the paper&apos;s outline: the year classes of 2002–2005 are as weak as the two before.</source>
        <translation>D’après la description sommaire du document&#xa0;: les classes d’âge de 2002–2005 sont aussi faibles que les deux précédentes.</translation>
    </message>
    <message>
        <source>2000–01 tripled</source>
        <translation>2000–01 triplées</translation>
    </message>
    <message>
        <source>As the reference set, but the year classes of 2000 and 2001 are tripled, and recruitment has no autocorrelation.</source>
        <translation>Comme l’ensemble de référence, mais les classes d’âge de 2000 et de 2001 sont triplées, et le recrutement n’est pas autocorrélé.</translation>
    </message>
    <message>
        <source>Read from the paper&apos;s outline: the year classes of 2000 and 2001 are tripled, and recruitment has no autocorrelation.</source>
        <translation>D’après la description sommaire du document&#xa0;: les classes d’âge de 2000 et de 2001 sont triplées, et le recrutement n’est pas autocorrélé.</translation>
    </message>
    <message>
        <source>Low harvest at age 3</source>
        <translation>Faible exploitation à l’âge 3</translation>
    </message>
    <message>
        <source>As the reference set, but the year classes of 2000 and 2001 are large enough that their harvest at age 3 is at most 80% of that of ages 2–3 in 1984–1988.</source>
        <translation>Comme l’ensemble de référence, mais les classes d’âge de 2000 et de 2001 sont assez fortes pour que leur taux d’exploitation à l’âge 3 soit d’au plus 80&#xa0;% de celui des âges 2–3 en 1984–1988.</translation>
    </message>
    <message>
        <source>Read from the paper&apos;s outline: the year classes of 2000 and 2001 are large enough that their harvest at age 3 is at most 80% of that of ages 2–3 in 1984–1988.</source>
        <translation>D’après la description sommaire du document&#xa0;: les classes d’âge de 2000 et de 2001 sont assez fortes pour que leur taux d’exploitation à l’âge 3 soit d’au plus 80&#xa0;% de celui des âges 2–3 en 1984–1988.</translation>
    </message>
    <message>
        <source>the files give it</source>
        <translation>les fichiers le donnent</translation>
    </message>
    <message>
        <source>the chosen method does not use it</source>
        <translation>la méthode choisie ne l’utilise pas</translation>
    </message>
    <message>
        <source>{} is zero</source>
        <translation>{} vaut zéro</translation>
    </message>
    <message>
        <source>the biology is the same in every year</source>
        <translation>la biologie est la même chaque année</translation>
    </message>
    <message>
        <source>the files have no total catch</source>
        <translation>les fichiers n’ont pas de captures totales</translation>
    </message>
    <message>
        <source>{} has no effect, because {}</source>
        <translation>{} est sans effet, car {}</translation>
    </message>
    <message>
        <source>there is no largest rise in percent</source>
        <translation>il n’y a pas de hausse maximale en pourcentage</translation>
    </message>
    <message>
        <source>there is no largest cut in percent</source>
        <translation>il n’y a pas de baisse maximale en pourcentage</translation>
    </message>
    <message>
        <source>there is no low index</source>
        <translation>il n’y a pas d’indice bas</translation>
    </message>
    <message>
        <source>there is no range of deeper cuts</source>
        <translation>il n’y a pas de plage de baisse accrue</translation>
    </message>
    <message>
        <source>the rule first sets the TAC of {}</source>
        <translation>le premier TAC fixé par la règle est celui de {}</translation>
    </message>
    <message>
        <source>no rise is allowed until then anyway</source>
        <translation>aucune hausse n’est permise d’ici là de toute façon</translation>
    </message>
    <message>
        <source>the TACs left to set are those of {}–{}</source>
        <translation>les TAC qui restent à fixer sont ceux de {}–{}</translation>
    </message>
    <message>
        <source>there is no initial cut</source>
        <translation>il n’y a pas de baisse initiale</translation>
    </message>
    <message>
        <source>there is no interval for early TACs</source>
        <translation>il n’y a pas d’intervalle pour les TAC initiaux</translation>
    </message>
    <message>
        <source>no year ends the early TACs</source>
        <translation>aucune année ne met fin aux TAC initiaux</translation>
    </message>
    <message>
        <source>early TACs have the same interval as the rest</source>
        <translation>les TAC initiaux ont le même intervalle que les autres</translation>
    </message>
    <message>
        <source>every TAC is an early one</source>
        <translation>tous les TAC sont des TAC initiaux</translation>
    </message>
    <message>
        <source>the formula does not use it</source>
        <translation>la formule ne l’utilise pas</translation>
    </message>
    <message>
        <source>the rule reads no data</source>
        <translation>la règle ne lit aucune donnée</translation>
    </message>
    <message>
        <source>no decision reads that year&apos;s index</source>
        <translation>aucune décision ne lit l’indice de cette année</translation>
    </message>
    <message>
        <source>nothing reads the estimate</source>
        <translation>rien ne lit l’estimation</translation>
    </message>
    <message>
        <source>the estimator is perfect</source>
        <translation>l’estimateur est parfait</translation>
    </message>
    <message>
        <source>it belongs to another estimator</source>
        <translation>il appartient à un autre estimateur</translation>
    </message>
    <message>
        <source>there are never more years of data than that</source>
        <translation>il n’y a jamais plus d’années de données que cela</translation>
    </message>
    <message>
        <source>the assessment has no error</source>
        <translation>l’évaluation est sans erreur</translation>
    </message>
    <message>
        <source>only spawning biomass is estimated, and no catch</source>
        <translation>seule la biomasse reproductrice est estimée, et aucune capture</translation>
    </message>
    <message>
        <source>the fishery is managed by effort</source>
        <translation>la pêche est gérée par l’effort</translation>
    </message>
    <message>
        <source>there is no P*</source>
        <translation>il n’y a pas de P*</translation>
    </message>
    <message>
        <source>nothing is banked or borrowed</source>
        <translation>rien n’est reporté ni emprunté</translation>
    </message>
    <message>
        <source>there is no limit on change</source>
        <translation>il n’y a pas de limite de variation</translation>
    </message>
    <message>
        <source>the rule never raises the TAC</source>
        <translation>la règle n’augmente jamais le TAC</translation>
    </message>
    <message>
        <source>the rule sets that year&apos;s TAC without regard to the one before</source>
        <translation>la règle fixe le TAC de cette année sans tenir compte du précédent</translation>
    </message>
    <message>
        <source>the rule always gives the same TAC</source>
        <translation>la règle donne toujours le même TAC</translation>
    </message>
    <message>
        <source>there is no ramp below a trigger of zero</source>
        <translation>il n’y a pas de rampe sous un seuil de déclenchement nul</translation>
    </message>
    <message>
        <source>there is no trigger</source>
        <translation>il n’y a pas de seuil</translation>
    </message>
    <message>
        <source>no decision falls in that period</source>
        <translation>aucune décision ne tombe dans cette période</translation>
    </message>
    <message>
        <source>{} is not set</source>
        <translation>{} n’est pas défini</translation>
    </message>
    <message>
        <source>the projection covers {}</source>
        <translation>la projection couvre {}</translation>
    </message>
    <message>
        <source>nothing is resampled, and there is no error</source>
        <translation>rien n’est rééchantillonné et il n’y a pas d’erreur</translation>
    </message>
    <message>
        <source>the future is drawn from {}</source>
        <translation>l’avenir est tiré de {}</translation>
    </message>
    <message>
        <source>no age is as old as own_from_age</source>
        <translation>aucun âge n’atteint own_from_age</translation>
    </message>
    <message>
        <source>every year is a block of its own</source>
        <translation>chaque année forme son propre bloc</translation>
    </message>
    <message>
        <source>the spawning output and the catch weight take its place</source>
        <translation>la production reproductrice et le poids dans les captures le remplacent</translation>
    </message>
    <message>
        <source>the model has one sex</source>
        <translation>le modèle n’a qu’un sexe</translation>
    </message>
    <message>
        <source>it applies only to Pope&apos;s catch equation</source>
        <translation>cela ne vaut que pour l’équation de capture de Pope</translation>
    </message>
    <message>
        <source>no other fleet shares the remainder</source>
        <translation>aucune autre flottille ne partage le reste</translation>
    </message>
    <message>
        <source>the fleet catches nothing</source>
        <translation>la flottille ne capture rien</translation>
    </message>
    <message>
        <source>each drawn curve has its own</source>
        <translation>chaque courbe tirée a sa propre valeur</translation>
    </message>
    <message>
        <source>the two regimes are the same</source>
        <translation>les deux régimes sont identiques</translation>
    </message>
    <message>
        <source>no part changes by year</source>
        <translation>aucune composante ne varie selon l’année</translation>
    </message>
    <message>
        <source>there is only one part</source>
        <translation>il n’y a qu’une composante</translation>
    </message>
    <message>
        <source>the sample has only one value</source>
        <translation>l’échantillon n’a qu’une valeur</translation>
    </message>
    <message>
        <source>the good regime never comes</source>
        <translation>le bon régime n’arrive jamais</translation>
    </message>
    <message>
        <source>with a regularity of 1, a regime can end at any time</source>
        <translation>avec une régularité de 1, un régime peut finir à tout moment</translation>
    </message>
    <message>
        <source>a later entry covers the same ages</source>
        <translation>une entrée ultérieure couvre les mêmes âges</translation>
    </message>
    <message>
        <source>random_first_year gives that age its error</source>
        <translation>random_first_year donne son erreur à cet âge</translation>
    </message>
    <message>
        <source>the study has a real result for such a year</source>
        <translation>l’étude a un résultat réel pour une de ces années</translation>
    </message>
    <message>
        <source>the survey is not run in such a year</source>
        <translation>le relevé n’a pas lieu une telle année</translation>
    </message>
    <message>
        <source>each replicate takes its history from the draws</source>
        <translation>chaque réplicat prend son historique dans les tirages</translation>
    </message>
    <message>
        <source>each replicate&apos;s history is run again through the known catches</source>
        <translation>l’historique de chaque réplicat est recalculé à partir des captures connues</translation>
    </message>
    <message>
        <source>each replicate draws its own steepness</source>
        <translation>chaque réplicat tire sa propre pente à l’origine</translation>
    </message>
    <message>
        <source>the history has none of those years</source>
        <translation>l’historique ne contient aucune de ces années</translation>
    </message>
    <message>
        <source>there is only one cell</source>
        <translation>il n’y a qu’une cellule</translation>
    </message>
    <message>
        <source>the index has no value in such a year</source>
        <translation>l’indice n’a pas de valeur pour une de ces années</translation>
    </message>
    <message>
        <source>the index is of numbers at age</source>
        <translation>l’indice porte sur les effectifs selon l’âge</translation>
    </message>
    <message>
        <source>the index has its own selectivity</source>
        <translation>l’indice a sa propre sélectivité</translation>
    </message>
    <message>
        <source>the index is of spawning biomass</source>
        <translation>l’indice porte sur la biomasse reproductrice</translation>
    </message>
    <message>
        <source>the index is of a total</source>
        <translation>l’indice porte sur un total</translation>
    </message>
    <message>
        <source>a VPA takes one for all years</source>
        <translation>une APV en prend une seule pour toutes les années</translation>
    </message>
    <message>
        <source>the index reaches the model&apos;s oldest age</source>
        <translation>l’indice atteint l’âge le plus avancé du modèle</translation>
    </message>
    <message>
        <source>it needs one value for each age</source>
        <translation>il faut une valeur pour chaque âge</translation>
    </message>
    <message>
        <source>the index is not in the fit</source>
        <translation>l’indice ne fait pas partie de l’ajustement</translation>
    </message>
    <message>
        <source>a typed value is the same in every model</source>
        <translation>une valeur saisie est la même dans tous les modèles</translation>
    </message>
    <message>
        <source>dynamic B0 is always each future&apos;s own</source>
        <translation>la B0 dynamique est toujours propre à chaque avenir</translation>
    </message>
    <message>
        <source>{} is the same in every model</source>
        <translation>{} est le même dans tous les modèles</translation>
    </message>
    <message>
        <source>the history starts in {}</source>
        <translation>l’historique commence en {}</translation>
    </message>
    <message>
        <source>the fleets&apos; own catches add up to another total</source>
        <translation>les captures des flottilles donnent un autre total</translation>
    </message>
    <message>
        <source>no limit is given</source>
        <translation>aucune limite n’est donnée</translation>
    </message>
    <message>
        <source>Baranov&apos;s equation could not be solved for F; check M</source>
        <translation>l’équation de Baranov n’a pas pu être résolue pour F; vérifiez M</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Constat</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Undo the remedy</source>
        <translation>Annuler le correctif</translation>
    </message>
    <message>
        <source>{} of {}: {}</source>
        <translation>{} sur {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>remedy</source>
        <translation>correctif</translation>
    </message>
    <message>
        <source>Findings in the first projection: {}.</source>
        <translation>Constats sur la première projection&#xa0;: {}.</translation>
    </message>
    <message>
        <source>Every result now carries this warning.</source>
        <translation>Cet avertissement accompagne maintenant chaque résultat.</translation>
    </message>
    <message>
        <source>Choose an answer, or go back.</source>
        <translation>Choisissez une réponse, ou revenez en arrière.</translation>
    </message>
    <message>
        <source>the bootstrap</source>
        <translation>le bootstrap</translation>
    </message>
    <message>
        <source>{} It brings a new finding: {}.</source>
        <translation>{} Il en découle un nouveau constat&#xa0;: {}.</translation>
    </message>
    <message>
        <source>No simple change removes this. It can go into the study&apos;s notice, which every result carries.</source>
        <translation>Aucun changement simple n’y remédie. Ce constat peut figurer dans l’avis de l’étude, qui accompagne chaque résultat.</translation>
    </message>
    <message>
        <source>Warn with every result</source>
        <translation>Avertir avec chaque résultat</translation>
    </message>
    <message>
        <source>At those ages, F in {} becomes the median of the {} years before. The catches stay, so those year classes are larger.</source>
        <translation>À ces âges, F en {} devient la médiane des {} années précédentes. Les captures restent les mêmes; ces classes d’âge sont donc plus abondantes.</translation>
    </message>
    <message>
        <source>The future no longer draws on that year&apos;s selectivity.</source>
        <translation>L’avenir ne reprend plus la sélectivité de cette année-là.</translation>
    </message>
    <message>
        <source>Use the usual F</source>
        <translation>Prendre le F habituel</translation>
    </message>
    <message>
        <source>The survivors of {} are multiplied by {}, so that its spawning biomass is the VPA&apos;s over 1 + ρ. The catches stay. This allows for the pattern, and does not explain it.</source>
        <translation>Les survivants de {} sont multipliés par {}, pour que la biomasse reproductrice soit celle de l’APV divisée par 1 + ρ. Les captures restent les mêmes. Cela tient compte du patron sans l’expliquer.</translation>
    </message>
    <message>
        <source>Adjust for ρ</source>
        <translation>Corriger selon ρ</translation>
    </message>
    <message>
        <source>The projection starts from the fish that survive {}.</source>
        <translation>La projection part des poissons qui survivent à {}.</translation>
    </message>
    <message>
        <source>Start from the survivors</source>
        <translation>Partir des survivants</translation>
    </message>
    <message>
        <source>Future stock weights, maturity and fecundity are those of {}.</source>
        <translation>Les poids du stock, la maturité et la fécondité à venir sont ceux de {}.</translation>
    </message>
    <message>
        <source>Keep the last year&apos;s biology</source>
        <translation>Garder la biologie de la dernière année</translation>
    </message>
    <message>
        <source>The last three year classes, which have hardly been seen, are scaled toward the median of recent years. The catches stay.</source>
        <translation>Les trois dernières classes d’âge, à peine observées, sont ramenées vers la médiane des années récentes. Les captures restent les mêmes.</translation>
    </message>
    <message>
        <source>Use usual year classes</source>
        <translation>Prendre des classes d’âge habituelles</translation>
    </message>
    <message>
        <source>A bounded Beverton-Holt curve is fitted to the recruits of {}–{}.</source>
        <translation>Une courbe de Beverton-Holt bornée est ajustée aux recrues de {}–{}.</translation>
    </message>
    <message>
        <source>Use recent recruitment</source>
        <translation>Prendre le recrutement récent</translation>
    </message>
    <message>
        <source>Fit a bounded Beverton-Holt</source>
        <translation>Ajuster une Beverton-Holt bornée</translation>
    </message>
    <message>
        <source>The curve keeps its shape, and its recruits are multiplied by {}.</source>
        <translation>La courbe garde sa forme, et ses recrues sont multipliées par {}.</translation>
    </message>
    <message>
        <source>Recruitment follows a Ricker curve through the past recruits, which is assumed to fall above the highest past spawning biomass, {}. No data show that it does.</source>
        <translation>Le recrutement suit une courbe de Ricker passant par les recrues passées, supposée décroître au-delà de la plus haute biomasse reproductrice passée, {}. Aucune donnée ne le montre.</translation>
    </message>
    <message>
        <source>Assume crowding</source>
        <translation>Supposer une surdensité</translation>
    </message>
    <message>
        <source>The catchability of {} becomes that of its last three results.</source>
        <translation>La capturabilité de {} devient celle de ses trois derniers résultats.</translation>
    </message>
    <message>
        <source>Carry on from recent results</source>
        <translation>Prolonger les résultats récents</translation>
    </message>
    <message>
        <source>{}: {}</source>
        <translation>{}&#xa0;: {}</translation>
    </message>
    <message>
        <source>The study and the procedure are as they were.</source>
        <translation>L&apos;étude et la procédure n&apos;ont pas changé.</translation>
    </message>
    <message>
        <source>Given before the study was updated, so it may not come out the same now.</source>
        <translation>Donné avant la mise à jour de l&apos;étude; le résultat pourrait donc différer aujourd&apos;hui.</translation>
    </message>
    <message>
        <source>The study or the procedure has changed since, so it may not come out the same now.</source>
        <translation>L&apos;étude ou la procédure a changé depuis; le résultat pourrait donc différer aujourd&apos;hui.</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Aujourd&apos;hui</translation>
    </message>
    <message>
        <source>advice as it was given</source>
        <translation>avis tels qu&apos;ils ont été donnés</translation>
    </message>
    <message>
        <source>Remedy: {}</source>
        <translation>Correctif&#xa0;: {}</translation>
    </message>
    <message>
        <source>{}: another table begins here; give it a file of its own</source>
        <translation>{} : un autre tableau commence ici; placez-le dans son propre fichier</translation>
    </message>
    <message>
        <source>{}: its lines end in different ways</source>
        <translation>{} : ses fins de ligne ne sont pas toutes les mêmes</translation>
    </message>
    <message>
        <source>over {:,} different entries, where there can be {:,} draws</source>
        <translation>plus de {:,} entrées différentes, alors qu’il peut y avoir {:,} tirages</translation>
    </message>
    <message>
        <source>{}: the table goes on here with other years or ages; join its parts under one header</source>
        <translation>{} : le tableau se poursuit ici avec d’autres années ou d’autres âges; réunissez ses parties sous un seul en-tête</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sans titre</translation>
    </message>
    <message>
        <source>{}: a sheet can have {} tables</source>
        <translation>{} : une feuille peut avoir {} tableaux</translation>
    </message>
    <message>
        <source>{}, column {}</source>
        <translation>{}, colonne {}</translation>
    </message>
    <message>
        <source>{}, table {}</source>
        <translation>{}, tableau {}</translation>
    </message>
    <message>
        <source>{} is damaged, or is not a table of draws</source>
        <translation>{} est endommagé, ou n’est pas un tableau de tirages</translation>
    </message>
    <message>
        <source>totals or averages</source>
        <translation>totaux ou moyennes</translation>
    </message>
    <message>
        <source>remarks</source>
        <translation>remarques</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texte</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>masquée</translation>
    </message>
    <message>
        <source>row numbers</source>
        <translation>numéros de ligne</translation>
    </message>
    <message>
        <source>a repeat of the years or ages</source>
        <translation>répétition des années ou des âges</translation>
    </message>
    <message>
        <source>a repeat of the header</source>
        <translation>répétition de l’en-tête</translation>
    </message>
    <message>
        <source>no year or age</source>
        <translation>ni année ni âge</translation>
    </message>
    <message>
        <source>no heading</source>
        <translation>sans en-tête</translation>
    </message>
    <message>
        <source>no values</source>
        <translation>aucune valeur</translation>
    </message>
    <message>
        <source>above the header</source>
        <translation>au-dessus de l’en-tête</translation>
    </message>
    <message>
        <source>{} and {:,} more</source>
        <translation>{} et {:,} autres</translation>
    </message>
    <message>
        <source>line {} ({})</source>
        <translation>ligne {} ({})</translation>
    </message>
    <message>
        <source>row {} ({})</source>
        <translation>ligne {} ({})</translation>
    </message>
    <message>
        <source>column {} ({})</source>
        <translation>colonne {} ({})</translation>
    </message>
    <message>
        <source>Passed over in {}: {}.</source>
        <translation>Laissé de côté dans {} : {}.</translation>
    </message>
    <message>
        <source>{} and {} more</source>
        <translation>{} et {} de plus</translation>
    </message>
    <message>
        <source>{} differs from {} by over {:g}% in {}. It is furthest off in {}, at {:.3g} times as much.</source>
        <translation>{} s’écarte de {} de plus de {:g} % en {}. L’écart est le plus grand en {}, avec un rapport de {:.3g}.</translation>
    </message>
    <message>
        <source>{} has only zeros in {}, which were taken to be missing values.</source>
        <translation>{} n’a que des zéros en {}, qui ont été considérés comme des valeurs manquantes.</translation>
    </message>
    <message>
        <source>{} has no values for {}; give them, or that year&apos;s total catch</source>
        <translation>{} n’a aucune valeur pour {}; fournissez-les, ou les captures totales de cette année</translation>
    </message>
    <message>
        <source>{} has no values for {}. They were made from the years around, and scaled to the catch in {}.</source>
        <translation>{} n’a aucune valeur pour {}. Elles ont été tirées des années voisines, puis mises à l’échelle des captures de {}.</translation>
    </message>
    <message>
        <source>Left out, having no catch in the history: {}.</source>
        <translation>Exclusion, faute de captures dans l’historique : {}.</translation>
    </message>
    <message>
        <source>The fleets do not add up to {} in {}; they share it in proportion.</source>
        <translation>La somme des flottilles diffère de {} en {}; elles se partagent ce total au prorata.</translation>
    </message>
    <message>
        <source>A model can have {} fleets, so these fish as one: {}.</source>
        <translation>Un modèle peut avoir {} flottilles; celles-ci n’en forment donc qu’une : {}.</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Autres</translation>
    </message>
    <message>
        <source>from the landings and discards at age</source>
        <translation>d’après les débarquements et les rejets à l’âge</translation>
    </message>
    <message>
        <source>, as if both weighed the same</source>
        <translation>, comme s’ils avaient le même poids</translation>
    </message>
    <message>
        <source>the total landings over the total catch, at every age</source>
        <translation>les débarquements totaux sur les captures totales, à tous les âges</translation>
    </message>
    <message>
        <source>{} has a younger plus group in {}, so its ages from {} were added together.</source>
        <translation>{} a un groupe plus commençant plus jeune en {}; ses âges à partir de {} ont donc été additionnés.</translation>
    </message>
    <message>
        <source>{} ends at age {} in {}. That was taken to be a plus group, and shared among the older ages by following the cohorts.</source>
        <translation>{} s’arrête à l’âge {} en {}. Cet âge a été considéré comme un groupe plus, et réparti entre les âges plus avancés en suivant les cohortes.</translation>
    </message>
    <message>
        <source>each keeps its share of the catch of the last {} years</source>
        <translation>chacune garde sa part des captures des {} dernières années</translation>
    </message>
    <message>
        <source>The fleets&apos; shares of the TAC</source>
        <translation>Parts du TAC des flottilles</translation>
    </message>
    <message>
        <source>a fleet is told apart by its catch or F at age, and not by its total.</source>
        <translation>une flottille se distingue par ses captures ou son F à l’âge, et non par son total.</translation>
    </message>
    <message>
        <source>the fleets of a model share this.</source>
        <translation>cette donnée est commune aux flottilles d’un modèle.</translation>
    </message>
    <message>
        <source>the history is fitted here.</source>
        <translation>l’historique est ajusté ici.</translation>
    </message>
    <message>
        <source>the value that was entered replaces it.</source>
        <translation>la valeur saisie le remplace.</translation>
    </message>
    <message>
        <source>this method fits only the total catch.</source>
        <translation>cette méthode ne s’ajuste qu’aux captures totales.</translation>
    </message>
    <message>
        <source>it is by age, and a total is needed.</source>
        <translation>il est par âge, alors qu’il faut un total.</translation>
    </message>
    <message>
        <source>Not used, since the history covers {}–{}: {} in {}.</source>
        <translation>Non utilisé, puisque l’historique couvre {}–{} : {} dans {}.</translation>
    </message>
    <message>
        <source>Not used, since the model has the ages {}–{}: age {} in {}.</source>
        <translation>Non utilisé, puisque le modèle a les âges {}–{} : âge {} dans {}.</translation>
    </message>
    <message>
        <source>The assessment&apos;s own stock-recruit curve was not used.</source>
        <translation>La courbe stock-recrutement de l’évaluation n’a pas été utilisée.</translation>
    </message>
    <message>
        <source>90% of values</source>
        <translation>90&#xa0;% des valeurs</translation>
    </message>
    <message>
        <source>The mean of the years that the projection uses. The edit changes past years too.</source>
        <translation>Moyenne des années qu’utilise la projection. La modification touche aussi les années passées.</translation>
    </message>
    <message>
        <source>There is a line for each sex.</source>
        <translation>Il y a une courbe par sexe.</translation>
    </message>
    <message>
        <source>An example of recruits over the curve&apos;s mean</source>
        <translation>Exemple du rapport des recrues à la moyenne de la courbe</translation>
    </message>
    <message>
        <source>The median curve, with the past years as dots.</source>
        <translation>La courbe médiane; les points sont les années passées.</translation>
    </message>
    <message>
        <source>Relative index</source>
        <translation>Indice relatif</translation>
    </message>
    <message>
        <source>Relative stock size</source>
        <translation>Taille relative du stock</translation>
    </message>
    <message>
        <source>An example of the index over its true value</source>
        <translation>Exemple du rapport de l’indice à sa vraie valeur</translation>
    </message>
    <message>
        <source>The regimes&apos; errors are drawn as one, without their catchabilities.</source>
        <translation>Les erreurs des régimes sont tracées comme une seule, sans leurs capturabilités.</translation>
    </message>
    <message>
        <source>An example of the catch over the TAC</source>
        <translation>Exemple du rapport des captures au TAC</translation>
    </message>
    <message>
        <source>Overruns are not drawn.</source>
        <translation>Les dépassements ne sont pas tracés.</translation>
    </message>
    <message>
        <source>Numbers at the start of {}</source>
        <translation>Effectifs au début de {}</translation>
    </message>
    <message>
        <source>Each replicate has a history of its own, whose spread is not drawn.</source>
        <translation>Chaque réplicat a son propre historique, dont la dispersion n’est pas tracée.</translation>
    </message>
    <message>
        <source>The youngest age comes from the stock-recruit curve instead.</source>
        <translation>Le premier âge provient plutôt de la courbe stock-recrutement.</translation>
    </message>
    <message>
        <source>Biology in {}</source>
        <translation>Biologie en {}</translation>
    </message>
    <message>
        <source>{} has a catch for {}, the first projected year. Every procedure takes that catch, whatever its TAC.</source>
        <translation>{} donne des captures pour {}, la première année projetée. Chaque procédure prélève ces captures, quel que soit son TAC.</translation>
    </message>
    <message>
        <source>the stock &apos;{}&apos; was asked for, but only R&apos;s files hold stocks by name</source>
        <translation>le stock « {} » a été demandé, mais seuls les fichiers de R contiennent des stocks nommés</translation>
    </message>
    <message>
        <source>{}: this gzipped file is damaged</source>
        <translation>{} : ce fichier gzip est endommagé</translation>
    </message>
    <message>
        <source>{} must have up to {:,} years in a row</source>
        <translation>{} doit compter au plus {:,} années consécutives</translation>
    </message>
    <message>
        <source>{} must have up to {} ages in a row</source>
        <translation>{} doit compter au plus {} âges consécutifs</translation>
    </message>
    <message>
        <source>{}: years × ages × fleets and surveys is over {:,}</source>
        <translation>{}&#xa0;: années × âges × flottilles et relevés dépasse {:,}</translation>
    </message>
    <message>
        <source>its tables hold over {:,} values</source>
        <translation>ses tableaux contiennent plus de {:,} valeurs</translation>
    </message>
    <message>
        <source>it has no values.</source>
        <translation>aucune valeur n’y figure.</translation>
    </message>
    <message>
        <source>it is a fit without its stock&apos;s biology. In R, add it to the FLStock (stock + fit) and save that.</source>
        <translation>c’est un ajustement sans la biologie de son stock. Dans R, ajoutez-le au FLStock (stock + fit) et enregistrez le résultat.</translation>
    </message>
    <message>
        <source>it is a production model (SPiCT or JABBA), which has no ages. Give its catches and indices as a table.</source>
        <translation>c’est un modèle de production (SPiCT ou JABBA), sans âges. Fournissez ses captures et ses indices dans un tableau.</translation>
    </message>
    <message>
        <source>it is not the fit itself. Give the fit that it belongs to.</source>
        <translation>ce n’est pas l’ajustement lui-même. Fournissez l’ajustement correspondant.</translation>
    </message>
    <message>
        <source>it is a SAM fit of several stocks at once. Give each as an FLStock.</source>
        <translation>c’est un ajustement SAM de plusieurs stocks à la fois. Fournissez chacun sous forme de FLStock.</translation>
    </message>
    <message>
        <source>it is an FLBiol, which has no catches. Give an FLStock.</source>
        <translation>c’est un FLBiol, sans captures. Fournissez un FLStock.</translation>
    </message>
    <message>
        <source>it is r4ss&apos;s copy of a Stock Synthesis run. Give the run&apos;s Report.sso.</source>
        <translation>c’est la copie, par r4ss, d’une exécution de Stock Synthesis. Fournissez son fichier Report.sso.</translation>
    </message>
    <message>
        <source>it is a copy of an ASAP or BAM run. Give the run&apos;s .rdat file.</source>
        <translation>c’est la copie d’une exécution d’ASAP ou de BAM. Fournissez son fichier .rdat.</translation>
    </message>
    <message>
        <source>it is a WHAM fit without its input. In R, set fit$input and save it again.</source>
        <translation>c’est un ajustement WHAM sans ses données d’entrée. Dans R, définissez fit$input et enregistrez-le de nouveau.</translation>
    </message>
    <message>
        <source>it is a data frame. If it holds the stock&apos;s data, save it as CSV.</source>
        <translation>c’est un data frame. S’il contient les données du stock, enregistrez-le en CSV.</translation>
    </message>
    <message>
        <source>it is past the limits on size and nesting.</source>
        <translation>les limites de taille et d’imbrication sont dépassées.</translation>
    </message>
    <message>
        <source>{} has {} units, {} seasons and {} areas, and only one of each can be read. In R, join them with FLCore&apos;s simplify()</source>
        <translation>{} compte {} unités, {} saisons et {} zones, et une seule de chaque peut être lue. Dans R, réunissez-les avec simplify() de FLCore</translation>
    </message>
    <message>
        <source>{} is by length, and ages are needed</source>
        <translation>{} est selon la longueur, et il faut des âges</translation>
    </message>
    <message>
        <source>{:,} objects</source>
        <translation>{:,} objets</translation>
    </message>
    <message>
        <source>{:,} MB of data</source>
        <translation>{:,} Mo de données</translation>
    </message>
    <message>
        <source>{} levels of functions within functions</source>
        <translation>{} niveaux de fonctions imbriquées</translation>
    </message>
    <message>
        <source>it is not in version 2 or 3 of R&apos;s format. In R, load it and save it with saveRDS()</source>
        <translation>il n’est pas dans la version 2 ou 3 du format de R. Dans R, chargez-le et enregistrez-le avec saveRDS()</translation>
    </message>
    <message>
        <source>it is damaged or cut short; save it again from R</source>
        <translation>il est endommagé ou tronqué; enregistrez-le de nouveau dans R</translation>
    </message>
    <message>
        <source>it is not an R file, or is compressed by other than gzip, bzip2 or xz</source>
        <translation>ce n’est pas un fichier de R, ou il est compressé autrement que par gzip, bzip2 ou xz</translation>
    </message>
    <message>
        <source>stock called</source>
        <translation>stock nommé</translation>
    </message>
    <message>
        <source>{} has over {} indices</source>
        <translation>{} compte plus de {} indices</translation>
    </message>
    <message>
        <source>another stock was chosen.</source>
        <translation>un autre stock a été choisi.</translation>
    </message>
    <message>
        <source>the fit itself is used.</source>
        <translation>l’ajustement lui-même est utilisé.</translation>
    </message>
    <message>
        <source>WHAM wrote tables of several stocks or regions. Choose the files of one.</source>
        <translation>WHAM a écrit les tableaux de plusieurs stocks ou régions. Choisissez les fichiers d’un seul.</translation>
    </message>
    <message>
        <source>the fit has its own surveys.</source>
        <translation>l’ajustement a ses propres relevés.</translation>
    </message>
    <message>
        <source>it may be another stock&apos;s. Save it with its stock alone to use it.</source>
        <translation>il pourrait s’agir de celui d’un autre stock. Pour l’utiliser, enregistrez-le avec son stock seulement.</translation>
    </message>
    <message>
        <source>it is not a stock, a fit or an index.</source>
        <translation>ce n’est ni un stock, ni un ajustement, ni un indice.</translation>
    </message>
    <message>
        <source>{} holds no SAM fit, WHAM fit, FLStock or FLIndex that can be used.</source>
        <translation>{} ne contient aucun ajustement SAM ou WHAM, FLStock ou FLIndex utilisable.</translation>
    </message>
    <message>
        <source>The fit&apos;s own stock-recruit curve is not taken.</source>
        <translation>La courbe stock-recrutement de l’ajustement n’est pas reprise.</translation>
    </message>
    <message>
        <source>The fit says that it did not converge.</source>
        <translation>L’ajustement indique qu’il n’a pas convergé.</translation>
    </message>
    <message>
        <source>it belongs to the fitting itself.</source>
        <translation>cela relève du calcul de l’ajustement.</translation>
    </message>
    <message>
        <source>The catches of {}–{} are scaled by the factors that SAM estimated.</source>
        <translation>Les captures de {}–{} sont multipliées par les facteurs estimés par SAM.</translation>
    </message>
    <message>
        <source>The fit&apos;s own values stand for the catches at age that it lacks ({:,}).</source>
        <translation>Les valeurs ajustées remplacent les captures selon l’âge qui manquent ({:,}).</translation>
    </message>
    <message>
        <source>it is a sum of fleets, whose fitted catches are used.</source>
        <translation>c’est une somme de flottilles, dont les captures ajustées sont utilisées.</translation>
    </message>
    <message>
        <source>it is of tags, larvae, effort or total catch, and not a survey of the stock.</source>
        <translation>il s’agit de marquage, de larves, d’effort ou de captures totales, et non d’un relevé du stock.</translation>
    </message>
    <message>
        <source>{} has no catches</source>
        <translation>{} ne contient pas de captures</translation>
    </message>
    <message>
        <source>The drawn numbers are scaled by {:.3f}, so that their median spawning biomass is the fit&apos;s estimate.</source>
        <translation>Les effectifs tirés sont multipliés par {:.3f}, pour que leur biomasse reproductrice médiane soit l’estimation de l’ajustement.</translation>
    </message>
    <message>
        <source>The fit has no usable covariance or standard errors, so the history has no draws.</source>
        <translation>L’ajustement n’a ni covariance ni erreurs types utilisables; l’historique n’a donc pas de tirages.</translation>
    </message>
    <message>
        <source>The numbers and F of {} are drawn {:,} times from {}; earlier years keep their estimates.</source>
        <translation>Les effectifs et le F de {} sont tirés {:,} fois d’après {}; les années antérieures gardent leurs estimations.</translation>
    </message>
    <message>
        <source>The fit gives only standard errors, so each age is drawn on its own. That usually understates the uncertainty of spawning biomass.</source>
        <translation>L’ajustement ne donne que des erreurs types; chaque âge est donc tiré séparément. Cela sous-estime en général l’incertitude de la biomasse reproductrice.</translation>
    </message>
    <message>
        <source>it holds over {}. In R, save the stock or the fit in a file of its own</source>
        <translation>il contient plus de {}. Dans R, enregistrez le stock ou l’ajustement dans un fichier à part</translation>
    </message>
    <message>
        <source>{:,} parts</source>
        <translation>{:,} éléments</translation>
    </message>
    <message>
        <source>{:,} MB when unpacked</source>
        <translation>{:,} Mo une fois décompressé</translation>
    </message>
    <message>
        <source>{} has several stocks or regions, or fleets that fish only in some seasons. Give tables of one stock&apos;s numbers, F and biology at age</source>
        <translation>{} compte plusieurs stocks ou régions, ou des flottilles qui ne pêchent qu’en certaines saisons. Fournissez les tableaux des effectifs, du F et de la biologie selon l’âge d’un seul stock</translation>
    </message>
    <message>
        <source>Each index is a total, with the selectivity and timing of its last year. Age compositions, and an index&apos;s own weights at age, are left out.</source>
        <translation>Chaque indice est un total, avec la sélectivité et la date de sa dernière année. Les compositions par âge et les poids selon l’âge propres à un indice sont omis.</translation>
    </message>
    <message>
        <source>The fit&apos;s environmental covariates are not projected.</source>
        <translation>Les covariables environnementales de l’ajustement ne sont pas projetées.</translation>
    </message>
    <message>
        <source>WHAM&apos;s result tables hold no weights, maturity or M, and do not mark projected years. Add those as tables, or give the fit itself, saved with saveRDS().</source>
        <translation>Les tableaux de résultats de WHAM ne contiennent ni poids, ni maturité, ni M, et ne signalent pas les années projetées. Ajoutez ces données en tableaux, ou fournissez l’ajustement lui-même, enregistré avec saveRDS().</translation>
    </message>
    <message>
        <source>The report&apos;s reference points suppose {:.3g} times the unfished recruitment of its own curve, so the model&apos;s will differ from them.</source>
        <translation>Les points de référence du rapport supposent {:.3g} fois le recrutement non exploité de sa propre courbe; ceux du modèle en différeront donc.</translation>
    </message>
    <message>
        <source>The report&apos;s MSY is a proxy, and is not compared with the model&apos;s.</source>
        <translation>Le RMD du rapport est une approximation et n’est pas comparé à celui du modèle.</translation>
    </message>
    <message>
        <source>{}: each column must give a survey&apos;s start and end, as shares of the year</source>
        <translation>{} : chaque colonne doit donner le début et la fin d’un relevé, en fractions de l’année</translation>
    </message>
    <message>
        <source>{} gives the timing of {}, for which there is no table.</source>
        <translation>{} donne le moment de {}, pour lequel il n’y a pas de tableau.</translation>
    </message>
    <message>
        <source>Catch scenarios for {}</source>
        <translation>Scénarios de captures pour {}</translation>
    </message>
    <message>
        <source>catch scenarios for {}</source>
        <translation>scénarios de captures pour {}</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Hypothèses</translation>
    </message>
    <message>
        <source>With no fishing the chance is met at once, so there is nothing to rebuild. Frebuild is here the F that leaves the stock at this level, and is not a target.</source>
        <translation>Sans pêche, la probabilité est atteinte d’emblée; il n’y a donc rien à rétablir. Frebuild est ici le F qui laisse le stock à ce niveau, et n’est pas une cible.</translation>
    </message>
    <message>
        <source>rebuilding</source>
        <translation>rétablissement</translation>
    </message>
    <message>
        <source>catch at a P star</source>
        <translation>captures à un P étoile</translation>
    </message>
    <message>
        <source>{} (median)</source>
        <translation>{} (médiane)</translation>
    </message>
    <message>
        <source>{} (study&apos;s value)</source>
        <translation>{} (valeur de l’étude)</translation>
    </message>
    <message>
        <source>{} is drawn at the study&apos;s value, but each future is judged by its own: {}.</source>
        <translation>{} est tracé à la valeur de l’étude, mais chaque avenir est jugé selon la sienne&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{} is drawn at its median on this scale, where the futures have {}.</source>
        <translation>{} est tracé à sa médiane sur cette échelle, où les avenirs ont {}.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandeur</translation>
    </message>
    <message>
        <source>and…</source>
        <translation>et…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Type this level, or make it a multiple of a reference point</source>
        <translation>Saisir ce niveau, ou en faire un multiple d’un point de référence</translation>
    </message>
    <message>
        <source>As typed</source>
        <translation>Valeur saisie</translation>
    </message>
    <message>
        <source>The recruits</source>
        <translation>Le nombre de recrues</translation>
    </message>
    <message>
        <source>The TAC</source>
        <translation>Le TAC</translation>
    </message>
    <message>
        <source>{} must be from 0 to {:g}</source>
        <translation>{} doit être compris entre 0 et {:g}</translation>
    </message>
    <message>
        <source>intermediate year &apos;{}&apos;</source>
        <translation>année intermédiaire «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>cannot be reached: even with no catch, SSB is {}</source>
        <translation>hors d’atteinte&#xa0;: même sans captures, la BSR est de {}</translation>
    </message>
    <message>
        <source>cannot be reached: the hardest fishing leaves an SSB of {}</source>
        <translation>hors d’atteinte&#xa0;: la pêche la plus intense laisse une BSR de {}</translation>
    </message>
    <message>
        <source>cannot be reached: the most that can be caught is {}</source>
        <translation>hors d’atteinte&#xa0;: on peut prendre au plus {}</translation>
    </message>
    <message>
        <source>cannot be reached: an F of {} already takes all of an age</source>
        <translation>hors d’atteinte&#xa0;: un F de {} prélève déjà tout un âge</translation>
    </message>
    <message>
        <source>&apos;{}&apos; could be {} or {}; write one of those</source>
        <translation>«&#xa0;{}&#xa0;» pourrait être {} ou {}; écrivez l’un des deux</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a number of at least 0</source>
        <translation>«&#xa0;{}&#xa0;» n’est pas un nombre d’au moins 0</translation>
    </message>
    <message>
        <source>reference point</source>
        <translation>point de référence</translation>
    </message>
    <message>
        <source>{} differs by year, so give a number in its place</source>
        <translation>{} varie selon l’année; donnez plutôt un nombre</translation>
    </message>
    <message>
        <source>{} would lie beyond the highest harvest allowed, and is given at that</source>
        <translation>{} se situerait au-delà du taux d’exploitation maximal permis, et est donné à ce taux</translation>
    </message>
    <message>
        <source>that year&apos;s TAC is not known; give it as catch=&lt;number&gt;</source>
        <translation>le TAC de cette année-là est inconnu; donnez-le sous la forme catch=&lt;nombre&gt;</translation>
    </message>
    <message>
        <source>write a target such as F=0.3, catch=5000, SSB=8000, FMSY, 0.75*FMSY or TAC+15%</source>
        <translation>écrivez une cible comme F=0,3, catch=5000, SSB=8000, FMSY, 0,75*FMSY ou TAC+15%</translation>
    </message>
    <message>
        <source>{} is not a level of {}</source>
        <translation>{} n’est pas un niveau de {}</translation>
    </message>
    <message>
        <source>a target must be from 0 to {:g}</source>
        <translation>une cible doit être comprise entre 0 et {:g}</translation>
    </message>
    <message>
        <source>F with the highest median yield in the long run</source>
        <translation>F qui donne le plus haut rendement médian à long terme</translation>
    </message>
    <message>
        <source>the lowest F that keeps 95% of that yield</source>
        <translation>le plus faible F qui conserve 95 % de ce rendement</translation>
    </message>
    <message>
        <source>the highest F that keeps 95% of that yield</source>
        <translation>le plus fort F qui conserve 95 % de ce rendement</translation>
    </message>
    <message>
        <source>F at which spawning biomass is below the limit in 5% of years</source>
        <translation>F auquel la biomasse reproductrice est sous la limite 5 % des années</translation>
    </message>
    <message>
        <source>Recruitment follows the model&apos;s own curve, with no bootstrap.</source>
        <translation>Le recrutement suit la courbe du modèle, sans bootstrap.</translation>
    </message>
    <message>
        <source>Recruitment follows the model&apos;s own curve: a bootstrap needs {} years.</source>
        <translation>Le recrutement suit la courbe du modèle : un bootstrap exige {} années.</translation>
    </message>
    <message>
        <source>The model&apos;s own curve is fitted to {} years of {}, too few to tell a curve&apos;s shape, so the bootstrap takes all the years. If recruitment stays as it was in those few, the yields and risks here do not hold.</source>
        <translation>La courbe du modèle est ajustée à {} années de {}, trop peu pour en établir la forme; le bootstrap prend donc toutes les années. Si le recrutement reste celui de ces quelques années, les rendements et les risques donnés ici ne tiennent pas.</translation>
    </message>
    <message>
        <source>Each replicate has its own curve, from a bootstrap of the recruits of {:.0f}–{:.0f}: {:.0%} segmented, {:.0%} Ricker and {:.0%} Beverton-Holt.</source>
        <translation>Chaque réplicat a sa propre courbe, tirée d’un bootstrap des recrues de {:.0f}–{:.0f} : {:.0%} segmentées, {:.0%} de Ricker et {:.0%} de Beverton-Holt.</translation>
    </message>
    <message>
        <source>Yield has no peak at any F up to {}.</source>
        <translation>Le rendement n’atteint de sommet à aucun F jusqu’à {}.</translation>
    </message>
    <message>
        <source>Yield is within 5% of its highest even at an F of {}.</source>
        <translation>Le rendement reste à moins de 5 % de son maximum même à un F de {}.</translation>
    </message>
    <message>
        <source>Fp05 is below FMSY, so ICES would cap FMSY and its range at Fp05.</source>
        <translation>Fp05 est inférieur à FRMD; le CIEM plafonnerait donc FRMD et sa fourchette à Fp05.</translation>
    </message>
    <message>
        <source>ICES would cap the range of FMSY at Fp05.</source>
        <translation>Le CIEM plafonnerait la fourchette de FRMD à Fp05.</translation>
    </message>
    <message>
        <source>At FMSY, spawning biomass is far from any whose recruits have been seen, so these points rest on the form of the curve.</source>
        <translation>À FRMD, la biomasse reproductrice est loin de toutes celles dont on a observé les recrues; ces points reposent donc sur la forme de la courbe.</translation>
    </message>
    <message>
        <source>There is no Fp05, because the study has no limit on spawning biomass.</source>
        <translation>Il n’y a pas de Fp05, car l’étude n’a pas de limite de biomasse reproductrice.</translation>
    </message>
    <message>
        <source>There is no Fp05: even with no fishing, the risk to {} is over 5%.</source>
        <translation>Il n’y a pas de Fp05 : même sans pêche, le risque de passer sous {} dépasse 5 %.</translation>
    </message>
    <message>
        <source>There is no Fp05: the risk to {} is under 5% at any F up to {}.</source>
        <translation>Il n’y a pas de Fp05 : le risque de passer sous {} est inférieur à 5 % à tout F jusqu’à {}.</translation>
    </message>
    <message>
        <source>Fp05 is for the limit {}, at a constant F: the study has no trigger.</source>
        <translation>Fp05 vaut pour la limite {}, à F constant : l’étude n’a pas de seuil de déclenchement.</translation>
    </message>
    <message>
        <source>Fp05 is for the limit {}, with F cut in proportion below {}.</source>
        <translation>Fp05 vaut pour la limite {}, F étant réduit en proportion sous {}.</translation>
    </message>
    <message>
        <source>The error in F has Fcv = {} and Fphi = {}.</source>
        <translation>L’erreur sur F a Fcv = {} et Fphi = {}.</translation>
    </message>
    <message>
        <source>Long-run simulation of {}, with F over ages {}</source>
        <translation>Simulation à long terme de {}, avec F sur les âges {}</translation>
    </message>
    <message>
        <source>; capped at Fp05, from {:g}</source>
        <translation>; plafonné à Fp05, au lieu de {:g}</translation>
    </message>
    <message>
        <source>{}: a header and 1 to {:,} draws are needed</source>
        <translation>{} : il faut un en-tête et de 1 à {:,} tirages</translation>
    </message>
    <message>
        <source>{} cells, under {} headings</source>
        <translation>{} cellules, sous {} en-têtes</translation>
    </message>
    <message>
        <source>{} is {:,.6g}, but past spawning biomass lies between {:,.0f} and {:,.0f}. Is it in the same unit?</source>
        <translation>{} vaut {:,.6g}, mais la biomasse reproductrice passée se situe entre {:,.0f} et {:,.0f}. Est-ce la même unité?</translation>
    </message>
    <message>
        <source>The files do not say over which ages F is averaged. Ages {} are assumed, for the reference points too.</source>
        <translation>Les fichiers n’indiquent pas sur quels âges F est moyenné. Les âges {} sont supposés, y compris pour les points de référence.</translation>
    </message>
    <message>
        <source>The limit {} ({:,.0f}) is above the trigger {} ({:,.0f}).</source>
        <translation>La limite {} ({:,.0f}) est supérieure au déclencheur {} ({:,.0f}).</translation>
    </message>
    <message>
        <source>No rule or objective uses these reference points yet: {}.</source>
        <translation>Aucune règle ni aucun objectif n’utilise encore ces points de référence&#xa0;: {}.</translation>
    </message>
    <message>
        <source>MSY is poorly defined in this model, so F40 and B40 stand in for FMSY and BMSY.</source>
        <translation>Le RMD est mal défini dans ce modèle; F40 et B40 remplacent donc FMSY et BMSY.</translation>
    </message>
    <message>
        <source>ICES advice rule</source>
        <translation>Règle d’avis du CIEM</translation>
    </message>
    <message>
        <source>F is FMSY above Btrigger, and falls in proportion to the stock below it. Below Blim, F is cut until the forecast is back to Blim.</source>
        <translation>F vaut FMSY au-dessus de Btrigger, et baisse en proportion du stock en dessous. Sous Blim, F est réduit jusqu’à ce que la prévision revienne à Blim.</translation>
    </message>
    <message>
        <source>Check the clause below Blim against ICES&apos;s own guidelines.</source>
        <translation>Vérifiez la clause sous Blim dans les lignes directrices du CIEM.</translation>
    </message>
    <message>
        <source>DFO provisional rule</source>
        <translation>Règle provisoire du MPO</translation>
    </message>
    <message>
        <source>F rises in a line from zero at the limit reference point (LRP) to FMSY at the upper stock reference (USR).</source>
        <translation>F monte en ligne droite de zéro au point de référence limite (LRP) à FMSY au point de référence supérieur (USR).</translation>
    </message>
    <message>
        <source>Check this rule against DFO&apos;s precautionary approach policy.</source>
        <translation>Vérifiez cette règle dans la politique du MPO sur l’approche de précaution.</translation>
    </message>
    <message>
        <source>NAFO leaf</source>
        <translation>Feuille de l’OPANO</translation>
    </message>
    <message>
        <source>F rises from zero at Blim to Ftarget at Btrigger. A bend of 0.25 or 0.75 gives the upper or the lower edge of the leaf.</source>
        <translation>F monte de zéro à Blim jusqu’à Ftarget à Btrigger. Une courbure de 0,25 ou de 0,75 donne le bord supérieur ou inférieur de la feuille.</translation>
    </message>
    <message>
        <source>Check the reference points against NAFO&apos;s precautionary approach framework.</source>
        <translation>Vérifiez les points de référence dans le cadre de l’approche de précaution de l’OPANO.</translation>
    </message>
    <message>
        <source>Check the SPR, P* and σ for this stock against the Pacific Council&apos;s own documents.</source>
        <translation>Vérifiez le SPR, P* et σ de ce stock dans les documents du Conseil du Pacifique.</translation>
    </message>
    <message>
        <source>US Pacific 40-10</source>
        <translation>Pacifique (É.-U.) 40-10</translation>
    </message>
    <message>
        <source>The catch at F45, less a P* buffer. It falls in a line from 40% of B0 to zero at 10%.</source>
        <translation>La capture à F45, moins une marge P*. Elle baisse en ligne droite de 40&#xa0;% de B0 jusqu’à zéro à 10&#xa0;%.</translation>
    </message>
    <message>
        <source>US Pacific 25-5, for flatfish</source>
        <translation>Pacifique (É.-U.) 25-5, poissons plats</translation>
    </message>
    <message>
        <source>The catch at F30, less a P* buffer. It falls in a line from 25% of B0 to zero at 5%.</source>
        <translation>La capture à F30, moins une marge P*. Elle baisse en ligne droite de 25&#xa0;% de B0 jusqu’à zéro à 5&#xa0;%.</translation>
    </message>
    <message>
        <source>US North Pacific Tier 3</source>
        <translation>Pacifique Nord (É.-U.), niveau 3</translation>
    </message>
    <message>
        <source>F is F40 above B40, and falls in a line to zero at 5% of B40.</source>
        <translation>F vaut F40 au-dessus de B40, et baisse en ligne droite jusqu’à zéro à 5&#xa0;% de B40.</translation>
    </message>
    <message>
        <source>US North Pacific Tier 3, sea lion prey</source>
        <translation>Pacifique Nord (É.-U.), niveau 3, proies des otaries</translation>
    </message>
    <message>
        <source>As Tier 3, but fishing stops below half of B40.</source>
        <translation>Comme le niveau 3, mais la pêche cesse sous la moitié de B40.</translation>
    </message>
    <message>
        <source>US New England</source>
        <translation>Nouvelle-Angleterre (É.-U.)</translation>
    </message>
    <message>
        <source>The catch at 75% of FMSY, whatever the size of the stock.</source>
        <translation>La capture à 75&#xa0;% de FMSY, quelle que soit la taille du stock.</translation>
    </message>
    <message>
        <source>Check the proxy for FMSY, and any lower F for rebuilding, against the New England Council&apos;s own documents.</source>
        <translation>Vérifiez l’approximation de FMSY, et tout F plus bas pour le rétablissement, dans les documents du Conseil de la Nouvelle-Angleterre.</translation>
    </message>
    <message>
        <source>US Mid-Atlantic P*</source>
        <translation>Centre de l’Atlantique (É.-U.), P*</translation>
    </message>
    <message>
        <source>The catch at FMSY, less a buffer. P* rises from zero at a tenth of BMSY to 0.45 at BMSY and 0.49 at 1.5 BMSY.</source>
        <translation>La capture à FMSY, moins une marge. P* monte de zéro au dixième de BMSY à 0,45 à BMSY et à 0,49 à 1,5 BMSY.</translation>
    </message>
    <message>
        <source>Check the buffer and its CV against the Mid-Atlantic Council&apos;s own documents.</source>
        <translation>Vérifiez la marge et son CV dans les documents du Conseil du centre de l’Atlantique.</translation>
    </message>
    <message>
        <source>Australia Tier 1 (20:35:48)</source>
        <translation>Australie, niveau 1 (20:35:48)</translation>
    </message>
    <message>
        <source>F rises in a line from zero at 20% of B0 to its target at 35%. The target holds the stock at 48%.</source>
        <translation>F monte en ligne droite de zéro à 20&#xa0;% de B0 jusqu’à sa cible à 35&#xa0;%. La cible maintient le stock à 48&#xa0;%.</translation>
    </message>
    <message>
        <source>Check this rule against the fishery&apos;s own harvest strategy.</source>
        <translation>Vérifiez cette règle dans la stratégie d’exploitation de la pêche.</translation>
    </message>
    <message>
        <source>ICCAT northern albacore</source>
        <translation>CICTA, germon du Nord</translation>
    </message>
    <message>
        <source>Every three years, F is 0.8 FMSY above BMSY, and falls to 0.1 FMSY at 0.4 BMSY. Above BMSY the TAC changes by at most +25% or −20%.</source>
        <translation>Tous les trois ans, F vaut 0,8 FMSY au-dessus de BMSY, et descend à 0,1 FMSY à 0,4 BMSY. Au-dessus de BMSY, le TAC varie d’au plus +25&#xa0;% ou −20&#xa0;%.</translation>
    </message>
    <message>
        <source>Check this rule against ICCAT&apos;s own recommendation. Its cap is left out here.</source>
        <translation>Vérifiez cette règle dans la recommandation de la CICTA. Son plafond est omis ici.</translation>
    </message>
    <message>
        <source>IOTC skipjack, 2016</source>
        <translation>CTOI, listao, 2016</translation>
    </message>
    <message>
        <source>Every three years, F is that which holds 40% of B0, and falls below that level to zero at 10%. The TAC changes by at most 30%.</source>
        <translation>Tous les trois ans, F est celui qui maintient 40&#xa0;% de B0, et baisse sous ce niveau jusqu’à zéro à 10&#xa0;%. Le TAC varie d’au plus 30&#xa0;%.</translation>
    </message>
    <message>
        <source>Check this rule against IOTC&apos;s own resolution. Its cap is left out here.</source>
        <translation>Vérifiez cette règle dans la résolution de la CTOI. Son plafond est omis ici.</translation>
    </message>
    <message>
        <source>{:g} is too high to be a fishing mortality</source>
        <translation>{:g} est trop élevé pour une mortalité par pêche</translation>
    </message>
    <message>
        <source>Given when the study was made</source>
        <translation>Fourni à la création de l’étude</translation>
    </message>
    <message>
        <source>ICES chr</source>
        <translation>CIEM chr</translation>
    </message>
    <message>
        <source>The index times a harvest rate H and a multiplier m, and less below Itrigger. Above it, the TAC changes by at most +20% or −30%.</source>
        <translation>L’indice multiplié par un taux d’exploitation H et un facteur m, et moins sous Itrigger. Au-dessus, le TAC varie d’au plus +20&#xa0;% ou −30&#xa0;%.</translation>
    </message>
    <message>
        <source>ICES rb</source>
        <translation>CIEM rb</translation>
    </message>
    <message>
        <source>H is the mean of catch over index in the years whose mean length reached Lref. With no such year, it comes from the model&apos;s catch at FMSY. Enter the agreed H and lowest index.</source>
        <translation>H est la moyenne des captures sur l’indice dans les années où la longueur moyenne a atteint Lref. À défaut, il vient de la capture du modèle à FMSY. Entrez H et l’indice le plus bas convenus.</translation>
    </message>
    <message>
        <source>Every two years, the last TAC times the index&apos;s change, the mean length over Lref and a multiplier m, and less below Itrigger.</source>
        <translation>Tous les deux ans, le dernier TAC multiplié par la variation de l’indice, la longueur moyenne sur Lref et un facteur m, et moins sous Itrigger.</translation>
    </message>
    <message>
        <source>ICES uses this rule where the growth rate k is below 0.32. Enter the agreed Lref and lowest index.</source>
        <translation>Le CIEM emploie cette règle quand le taux de croissance k est inférieur à 0,32. Entrez Lref et l’indice le plus bas convenus.</translation>
    </message>
    <message>
        <source>Every two years, the last TAC times the index&apos;s change and a multiplier m, and less below Itrigger. It cuts the TAC unless the index doubles.</source>
        <translation>Tous les deux ans, le dernier TAC multiplié par la variation de l’indice et un facteur m, et moins sous Itrigger. Le TAC baisse à moins que l’indice ne double.</translation>
    </message>
    <message>
        <source>Itrigger is 1.4 times the lowest index. Enter the agreed value.</source>
        <translation>Itrigger vaut 1,4 fois l’indice le plus bas. Entrez la valeur convenue.</translation>
    </message>
    <message>
        <source>Australia Tier 4</source>
        <translation>Australie, niveau 4</translation>
    </message>
    <message>
        <source>The catch rises in a line with the index, from zero at 20/48 of its target. The TAC changes by at most 50%.</source>
        <translation>La capture monte en ligne droite avec l’indice, à partir de zéro aux 20/48 de sa cible. Le TAC varie d’au plus 50&#xa0;%.</translation>
    </message>
    <message>
        <source>The targets are the means of the last ten years, and there is no cap. Check these and the rule against the fishery&apos;s own harvest strategy.</source>
        <translation>Les cibles sont les moyennes des dix dernières années, et il n’y a pas de plafond. Vérifiez-les, ainsi que la règle, dans la stratégie d’exploitation de la pêche.</translation>
    </message>
    <message>
        <source>This needs a stock that is below its unfished level.</source>
        <translation>Il faut un stock inférieur à son niveau sans pêche.</translation>
    </message>
    <message>
        <source>Its targets are derived from the model, and are not agreed.</source>
        <translation>Ses cibles sont dérivées du modèle, et ne sont pas convenues.</translation>
    </message>
    <message>
        <source>Lave is the real mean length of the last ten years, or the model&apos;s if the study has none.</source>
        <translation>Lave est la longueur moyenne réelle des dix dernières années, ou celle du modèle si l’étude n’en a pas.</translation>
    </message>
    <message>
        <source>It starts from 80% of five years&apos; mean catch, and then the TAC follows the trend of the index.</source>
        <translation>Le TAC part de 80&#xa0;% de la capture moyenne de cinq ans, puis suit la tendance de l’indice.</translation>
    </message>
    <message>
        <source>The TAC reaches five years&apos; mean catch when the index is k times its ten-year mean, and falls steeply when it is low.</source>
        <translation>Le TAC atteint la capture moyenne de cinq ans lorsque l’indice vaut k fois sa moyenne de dix ans, et chute fortement lorsqu’il est bas.</translation>
    </message>
    <message>
        <source>The TAC moves by up to 5% a year, to bring the index to its level at BMSY.</source>
        <translation>Le TAC varie d’au plus 5&#xa0;% par an, pour amener l’indice à son niveau à BMSY.</translation>
    </message>
    <message>
        <source>The TAC moves by up to 10% a year, to bring the index to its level at BMSY.</source>
        <translation>Le TAC varie d’au plus 10&#xa0;% par an, pour amener l’indice à son niveau à BMSY.</translation>
    </message>
    <message>
        <source>The last catch, changed by the trend of the index, and by at most 20%.</source>
        <translation>La dernière capture, modifiée selon la tendance de l’indice, d’au plus 20&#xa0;%.</translation>
    </message>
    <message>
        <source>The TAC reaches MSY when the index is at its level at BMSY, and stays within 20% of the last catch.</source>
        <translation>Le TAC atteint le RMD lorsque l’indice est à son niveau à BMSY, et reste à 20&#xa0;% près de la dernière capture.</translation>
    </message>
    <message>
        <source>The last catch, times the index of the last two years over the three before.</source>
        <translation>La dernière capture, multipliée par l’indice des deux dernières années sur celui des trois précédentes.</translation>
    </message>
    <message>
        <source>The TAC reaches five years&apos; mean catch when the mean length is k times its ten-year mean, and falls steeply when it is low.</source>
        <translation>Le TAC atteint la capture moyenne de cinq ans quand la longueur moyenne vaut k fois sa moyenne de dix ans, et chute quand elle est faible.</translation>
    </message>
    <message>
        <source>It starts from five years&apos; mean catch. The TAC steps down by 5% or 10% when the mean length is low, and up by 5% when it is high.</source>
        <translation>Elle part de la capture moyenne de cinq ans. Le TAC baisse de 5&#xa0;% ou 10&#xa0;% quand la longueur moyenne est faible, et monte de 5&#xa0;% quand elle est élevée.</translation>
    </message>
    <message>
        <source>The mean past catch, less the part that came from fishing the stock down.</source>
        <translation>La capture moyenne passée, moins la part qui provient de la réduction du stock.</translation>
    </message>
    <message>
        <source>The depletion and the productivity are the model&apos;s.</source>
        <translation>L’épuisement et la productivité sont ceux du modèle.</translation>
    </message>
    <message>
        <source>Every year, the mean catch of the last five past years.</source>
        <translation>Chaque année, la capture moyenne des cinq dernières années passées.</translation>
    </message>
    <message>
        <source>Every year, the mean catch of all past years.</source>
        <translation>Chaque année, la capture moyenne de toutes les années passées.</translation>
    </message>
    <message>
        <source>Check this criterion against the agency&apos;s own documents.</source>
        <translation>Vérifiez ce critère dans les documents de l’organisme.</translation>
    </message>
    <message>
        <source>ICES, with an assessment</source>
        <translation>CIEM, avec une évaluation</translation>
    </message>
    <message>
        <source>ICES, data-limited</source>
        <translation>CIEM, données limitées</translation>
    </message>
    <message>
        <source>Fisheries and Oceans Canada (DFO)</source>
        <translation>Pêches et Océans Canada (MPO)</translation>
    </message>
    <message>
        <source>DFO sets this for each stock: enter your own.</source>
        <translation>Le MPO le fixe pour chaque stock&#xa0;: entrez le vôtre.</translation>
    </message>
    <message>
        <source>NAFO</source>
        <translation>OPANO</translation>
    </message>
    <message>
        <source>US Pacific Council</source>
        <translation>Conseil du Pacifique (É.-U.)</translation>
    </message>
    <message>
        <source>US North Pacific Council</source>
        <translation>Conseil du Pacifique Nord (É.-U.)</translation>
    </message>
    <message>
        <source>US Northeast</source>
        <translation>Nord-Est des États-Unis</translation>
    </message>
    <message>
        <source>Tuna commissions</source>
        <translation>Commissions thonières</translation>
    </message>
    <message>
        <source>framework</source>
        <translation>cadre</translation>
    </message>
    <message>
        <source>Agencies&apos; rules on an assessment</source>
        <translation>Règles d’organismes, fondées sur une évaluation</translation>
    </message>
    <message>
        <source>Agencies&apos; rules on an index</source>
        <translation>Règles d’organismes, fondées sur un indice</translation>
    </message>
    <message>
        <source>General rules</source>
        <translation>Règles générales</translation>
    </message>
    <message>
        <source>DLMtool&apos;s rules</source>
        <translation>Règles de DLMtool</translation>
    </message>
    <message>
        <source>For comparison</source>
        <translation>Pour comparaison</translation>
    </message>
    <message>
        <source>The assessment&apos;s error is assumed.</source>
        <translation>L’erreur de l’évaluation est supposée.</translation>
    </message>
    <message>
        <source>It first cuts the TAC by {} {}, to a level that the stock can bear.</source>
        <translation>Elle réduit d’abord le TAC de {} {}, à un niveau que le stock peut supporter.</translation>
    </message>
    <message>
        <source>A formula needs an index whose name is one word.</source>
        <translation>Une formule exige un indice dont le nom tient en un mot.</translation>
    </message>
    <message>
        <source>This model gives no {} above zero.</source>
        <translation>Ce modèle ne donne aucun {} supérieur à zéro.</translation>
    </message>
    <message>
        <source>Derived from the model; not agreed</source>
        <translation>Dérivé du modèle; non convenu</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Raccourci</translation>
    </message>
    <message>
        <source>Shortcut: the true stock, late and with error</source>
        <translation>Raccourci&#xa0;: le vrai stock, avec retard et erreur</translation>
    </message>
    <message>
        <source>Perfect: the true stock of the TAC&apos;s year</source>
        <translation>Parfait&#xa0;: le vrai stock de l’année du TAC</translation>
    </message>
    <message>
        <source>Perfect</source>
        <translation>Parfait</translation>
    </message>
    <message>
        <source>Production model</source>
        <translation>Modèle de production</translation>
    </message>
    <message>
        <source>Production model, fitted to catches and indices</source>
        <translation>Modèle de production, ajusté aux captures et aux indices</translation>
    </message>
    <message>
        <source>Age-structured model</source>
        <translation>Modèle structuré par âge</translation>
    </message>
    <message>
        <source>Age-structured model, fitted to catches and surveys at age</source>
        <translation>Modèle structuré par âge, ajusté aux captures et aux relevés selon l’âge</translation>
    </message>
    <message>
        <source>The fleets bank this share of the TAC in one year and borrow it in the next, by turns. That is the hardest use of such a scheme.</source>
        <translation>Les flottilles reportent cette part du TAC une année et l’empruntent la suivante, tour à tour. C’est l’usage le plus exigeant d’un tel régime.</translation>
    </message>
    <message>
        <source>Transfers only above</source>
        <translation>Transferts seulement au-dessus de</translation>
    </message>
    <message>
        <source>Below this estimated spawning biomass, nothing new is banked or borrowed.</source>
        <translation>Sous cette biomasse reproductrice estimée, il n’y a aucun nouveau report ni emprunt.</translation>
    </message>
    <message>
        <source>estimated spawning biomass</source>
        <translation>biomasse reproductrice estimée</translation>
    </message>
    <message>
        <source>target F</source>
        <translation>F cible</translation>
    </message>
    <message>
        <source>Rebuild at once to</source>
        <translation>Rétablir aussitôt à</translation>
    </message>
    <message>
        <source>While the stock is below this, F is cut until the forecast is back to it in the year after the TAC. If no cut is enough, the advice is zero.</source>
        <translation>Tant que le stock est sous ce niveau, F est réduit jusqu’à ce que la prévision y revienne l’année suivant le TAC. Si aucune réduction ne suffit, l’avis est de zéro.</translation>
    </message>
    <message>
        <source>Manage by effort</source>
        <translation>Gérer par l’effort</translation>
    </message>
    <message>
        <source>The fleets fish at the rule&apos;s F, and there is no TAC to limit their catch.</source>
        <translation>Les flottilles pêchent au F de la règle, et aucun TAC ne limite leurs captures.</translation>
    </message>
    <message>
        <source>The catch is cut to this percentile of the catch that the rule gives.</source>
        <translation>La capture est ramenée à ce centile de la capture que donne la règle.</translation>
    </message>
    <message>
        <source>Doubt about that catch</source>
        <translation>Incertitude sur cette capture</translation>
    </message>
    <message>
        <source>The standard deviation of its logarithm, for the buffer. Off means 0.5.</source>
        <translation>L’écart-type de son logarithme, pour la marge. Désactivé, vaut 0,5.</translation>
    </message>
    <message>
        <source>catch before the P* buffer</source>
        <translation>capture avant la marge P*</translation>
    </message>
    <message>
        <source>share of that catch</source>
        <translation>part de cette capture</translation>
    </message>
    <message>
        <source>Ramp on F</source>
        <translation>Rampe sur F</translation>
    </message>
    <message>
        <source>F = the target, falling in a line from the trigger to the lower level</source>
        <translation>F = la cible, en baisse linéaire du seuil de déclenchement au niveau inférieur</translation>
    </message>
    <message>
        <source>The mean fishing mortality while the stock is above the trigger.</source>
        <translation>La mortalité par pêche moyenne tant que le stock est au-dessus du seuil de déclenchement.</translation>
    </message>
    <message>
        <source>Fishing eases when spawning biomass is estimated to be below this.</source>
        <translation>La pêche diminue quand la biomasse reproductrice estimée est sous ce niveau.</translation>
    </message>
    <message>
        <source>Lower level</source>
        <translation>Niveau inférieur</translation>
    </message>
    <message>
        <source>At this spawning biomass, F has fallen to zero, or to the floor.</source>
        <translation>À cette biomasse reproductrice, F est tombé à zéro, ou au plancher.</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Plancher</translation>
    </message>
    <message>
        <source>The share of the target that is left at the lower level and below it.</source>
        <translation>La part de la cible qui reste au niveau inférieur et en dessous.</translation>
    </message>
    <message>
        <source>Closure</source>
        <translation>Fermeture</translation>
    </message>
    <message>
        <source>Below this spawning biomass, fishing stops whatever the ramp says.</source>
        <translation>Sous cette biomasse reproductrice, la pêche cesse, quoi qu’indique la rampe.</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Courbure</translation>
    </message>
    <message>
        <source>How far along the ramp F is half-way up. 0.5 is a line; less allows more fishing.</source>
        <translation>L’endroit de la rampe où F est à mi-hauteur. 0,5 donne une droite; une valeur moindre permet plus de pêche.</translation>
    </message>
    <message>
        <source>Ramp the catch</source>
        <translation>Rampe sur la capture</translation>
    </message>
    <message>
        <source>The catch falls in a line, and not F, as in the 40-10 rule.</source>
        <translation>C’est la capture, et non F, qui baisse linéairement, comme dans la règle 40-10.</translation>
    </message>
    <message>
        <source>a break point needs {} years of recruits</source>
        <translation>un point de rupture exige {} années de recrues</translation>
    </message>
    <message>
        <source>{} needs a history, and the model has none</source>
        <translation>{} demande un historique, et le modèle n’en a pas</translation>
    </message>
    <message>
        <source>is below</source>
        <translation>soit sous</translation>
    </message>
    <message>
        <source>is at or below</source>
        <translation>soit au plus à</translation>
    </message>
    <message>
        <source>is above</source>
        <translation>soit au-dessus de</translation>
    </message>
    <message>
        <source>is at or above</source>
        <translation>soit au moins à</translation>
    </message>
    <message>
        <source>{} would be only a fixed number here; use an index, an indicator, SSB, last_tac, last_catch or a reference point, or give the parameter another name</source>
        <translation>{} ne serait ici qu’un nombre fixe; utilisez un indice, un indicateur, SSB, last_tac, last_catch ou un point de référence, ou donnez un autre nom au paramètre</translation>
    </message>
    <message>
        <source>“{lower}” is not below “{upper}”, so the rule is a step at “{lower}”, and no ramp</source>
        <translation>«&#xa0;{lower}&#xa0;» n’est pas sous «&#xa0;{upper}&#xa0;»; la règle est donc une marche à «&#xa0;{lower}&#xa0;», et non une rampe</translation>
    </message>
    <message>
        <source>The briefing cannot use {}; choose again in Edit briefing</source>
        <translation>Le breffage ne peut pas utiliser {}; choisissez de nouveau dans Modifier le breffage</translation>
    </message>
    <message>
        <source>that name already means something else</source>
        <translation>ce nom désigne déjà autre chose</translation>
    </message>
    <message>
        <source>it needs the study&apos;s tracks_status to be true</source>
        <translation>il faut que tracks_status soit vrai dans l’étude</translation>
    </message>
    <message>
        <source>{} cannot be a multiple of {}</source>
        <translation>{} ne peut pas être un multiple de {}</translation>
    </message>
    <message>
        <source>{} differs by year, so it needs an estimator</source>
        <translation>{} varie selon l’année, et exige donc un estimateur</translation>
    </message>
    <message>
        <source>spawning biomass with no fishing</source>
        <translation>biomasse reproductrice sans pêche</translation>
    </message>
    <message>
        <source>each year&apos;s spawning biomass, had there never been fishing</source>
        <translation>biomasse reproductrice de chaque année, s’il n’y avait jamais eu de pêche</translation>
    </message>
    <message>
        <source>spawning biomass at maximum sustainable yield</source>
        <translation>biomasse reproductrice au rendement maximal durable</translation>
    </message>
    <message>
        <source>the lowest past spawning biomass</source>
        <translation>la plus faible biomasse reproductrice passée</translation>
    </message>
    <message>
        <source>the break of a segmented regression of recruits on spawners</source>
        <translation>la rupture d’une régression segmentée des recrues sur les reproducteurs</translation>
    </message>
    <message>
        <source>maximum sustainable yield</source>
        <translation>rendement maximal durable</translation>
    </message>
    <message>
        <source>F at maximum sustainable yield</source>
        <translation>F au rendement maximal durable</translation>
    </message>
    <message>
        <source>F at which yield per recruit rises a tenth as fast as at first</source>
        <translation>F auquel le rendement par recrue augmente dix fois moins vite qu’au départ</translation>
    </message>
    <message>
        <source>F with the highest yield per recruit</source>
        <translation>F donnant le plus haut rendement par recrue</translation>
    </message>
    <message>
        <source>F in the last past year</source>
        <translation>F de la dernière année passée</translation>
    </message>
    <message>
        <source>F that leaves {:g}% of unfished spawning per recruit</source>
        <translation>F qui laisse {:g}&#xa0;% de la reproduction par recrue sans pêche</translation>
    </message>
    <message>
        <source>{:g}% of unfished spawning per recruit, times mean past recruitment</source>
        <translation>{:g}&#xa0;% de la reproduction par recrue sans pêche, fois le recrutement passé moyen</translation>
    </message>
    <message>
        <source>F that holds spawning biomass at {:g}% of B0</source>
        <translation>F qui maintient la biomasse reproductrice à {:g}&#xa0;% de B0</translation>
    </message>
    <message>
        <source>a reference point&apos;s name must be one word, which starts with a letter</source>
        <translation>le nom d’un point de référence doit être un seul mot, commençant par une lettre</translation>
    </message>
    <message>
        <source>give either the quantity that it is a level of, or a basis</source>
        <translation>donnez soit la grandeur dont il est un niveau, soit une base</translation>
    </message>
    <message>
        <source>{} is defined by itself, through {}</source>
        <translation>{} est défini par lui-même, par l’intermédiaire de {}</translation>
    </message>
    <message>
        <source>Risk 1: below {}, average year</source>
        <translation>Risque 1&#xa0;: sous {}, année moyenne</translation>
    </message>
    <message>
        <source>Risk 2: ever below {}</source>
        <translation>Risque 2&#xa0;: au moins une fois sous {}</translation>
    </message>
    <message>
        <source>Risk 3: below {}, worst year</source>
        <translation>Risque 3&#xa0;: sous {}, pire année</translation>
    </message>
    <message>
        <source>Chance of overfishing</source>
        <translation>Probabilité de surpêche</translation>
    </message>
    <message>
        <source>Chance of Kobe green</source>
        <translation>Probabilité du quadrant vert de Kobe</translation>
    </message>
    <message>
        <source>Chance of the critical zone</source>
        <translation>Probabilité de la zone critique</translation>
    </message>
    <message>
        <source>Chance of the cautious zone</source>
        <translation>Probabilité de la zone de prudence</translation>
    </message>
    <message>
        <source>Chance of the healthy zone</source>
        <translation>Probabilité de la zone saine</translation>
    </message>
    <message>
        <source>Year rebuilt to {} ({})</source>
        <translation>Année du rétablissement à {} ({})</translation>
    </message>
    <message>
        <source>{}, all of {}</source>
        <translation>{}, ensemble de {}</translation>
    </message>
    <message>
        <source>Which fleet or index</source>
        <translation>Quelle flottille ou quel indice</translation>
    </message>
    <message>
        <source>What to change</source>
        <translation>Quoi modifier</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>aucune valeur</translation>
    </message>
    <message>
        <source>The change from the base is within Monte Carlo error.</source>
        <translation>L’écart par rapport au modèle de base reste dans l’erreur de Monte-Carlo.</translation>
    </message>
    <message>
        <source>From {} ({})</source>
        <translation>À partir de {} ({})</translation>
    </message>
    <message>
        <source>{procedure}, under each model alone. A bar runs from the value under {base}, and the dotted line is the threshold. A grey dot is a change that chance could explain (at 95%).</source>
        <translation>{procedure}, sous chaque modèle pris seul. Une barre part de la valeur sous {base}, et le pointillé marque le seuil. Un point gris est un écart que le hasard pourrait expliquer (à 95&#xa0;%).</translation>
    </message>
    <message>
        <source>within Monte Carlo error</source>
        <translation>dans l’erreur de Monte-Carlo</translation>
    </message>
    <message>
        <source>what matters most</source>
        <translation>ce qui compte le plus</translation>
    </message>
    <message>
        <source>Nothing fails, and no value moves, as far as {}.</source>
        <translation>Aucun échec, et aucune valeur ne change, jusqu’à «&#xa0;{}&#xa0;».</translation>
    </message>
    <message>
        <source>Nothing fails as far as {}, where the test ends.</source>
        <translation>Aucun échec jusqu’à «&#xa0;{}&#xa0;», où le test s’arrête.</translation>
    </message>
    <message>
        <source>It fails already, without the test: {}.</source>
        <translation>Il y a déjà échec sans le test&#xa0;: {}.</translation>
    </message>
    <message>
        <source>It holds with {good}, and fails with {bad}: {failed}.</source>
        <translation>Réussite avec «&#xa0;{good}&#xa0;», et échec avec «&#xa0;{bad}&#xa0;»&#xa0;: {failed}.</translation>
    </message>
    <message>
        <source>it is not surely met even without the test</source>
        <translation>la réussite n’est pas certaine même sans le test</translation>
    </message>
    <message>
        <source>it is surely met as far as {}</source>
        <translation>la réussite est certaine jusqu’à «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>it never surely fails</source>
        <translation>l’échec n’est jamais certain</translation>
    </message>
    <message>
        <source>it surely fails with {}</source>
        <translation>l’échec est certain avec «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>Allowing for Monte Carlo error, {}, and {}.</source>
        <translation>Compte tenu de l’erreur de Monte-Carlo, {}, et {}.</translation>
    </message>
    <message>
        <source>Factor on {}</source>
        <translation>Facteur appliqué à&#xa0;: {}</translation>
    </message>
    <message>
        <source>fails at {}</source>
        <translation>échec à {}</translation>
    </message>
    <message>
        <source>{} under {}.</source>
        <translation>{} sous {}.</translation>
    </message>
    <message>
        <source>Monte Carlo error (95%)</source>
        <translation>Erreur de Monte-Carlo (95&#xa0;%)</translation>
    </message>
    <message>
        <source>break-even</source>
        <translation>point de rupture</translation>
    </message>
    <message>
        <source>what the update changes</source>
        <translation>ce que change la mise à jour</translation>
    </message>
    <message>
        <source>The intervals are the old reference set&apos;s, given the real catches; later years follow the first ticked procedure. New indices are drawn on their old scale.</source>
        <translation>Les intervalles sont ceux de l&apos;ancien ensemble de référence, compte tenu des captures réelles; les années suivantes suivent la première procédure cochée. Les nouveaux indices sont tracés à leur ancienne échelle.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>New, and within it</source>
        <translation>Nouveau, et dans l&apos;intervalle</translation>
    </message>
    <message>
        <source>Add a robustness &amp;test</source>
        <translation>A&amp;jouter un test de robustesse</translation>
    </message>
    <message>
        <source>Add the usual tests</source>
        <translation>Ajouter les tests habituels</translation>
    </message>
    <message>
        <source>Tests of {}</source>
        <translation>Tests de {}</translation>
    </message>
    <message>
        <source>the usual tests</source>
        <translation>les tests habituels</translation>
    </message>
    <message>
        <source>Update {}</source>
        <translation>Mettre à jour {}</translation>
    </message>
    <message>
        <source>Add the new assessment or data, with all its years. The study ends in {}.</source>
        <translation>Ajoutez la nouvelle évaluation ou les nouvelles données, avec toutes leurs années. L&apos;étude se termine en {}.</translation>
    </message>
    <message>
        <source>See what changes</source>
        <translation>Voir ce qui change</translation>
    </message>
    <message>
        <source>What the update does</source>
        <translation>Ce que fait la mise à jour</translation>
    </message>
    <message>
        <source>this study has no growth curve, so it has no use for lengths</source>
        <translation>cette étude n’a pas de courbe de croissance et ne peut donc pas utiliser de longueurs</translation>
    </message>
    <message>
        <source>{} has both length frequencies and a mean length</source>
        <translation>{} a à la fois des fréquences de longueur et une longueur moyenne</translation>
    </message>
    <message>
        <source>Lc in the lengths of {}</source>
        <translation>Lc d’après les longueurs de {}</translation>
    </message>
    <message>
        <source>Lc of the study, from which mean lengths are taken</source>
        <translation>Lc de l’étude, à partir de laquelle les longueurs moyennes sont calculées</translation>
    </message>
    <message>
        <source>the lengths of {} give an Lc of {:g}, but the study&apos;s {:g} was used</source>
        <translation>les longueurs de {} donnent une Lc de {:g}, mais celle de l’étude, {:g}, a été utilisée</translation>
    </message>
    <message>
        <source>recruits rise without limit with spawners, so there is no steady state</source>
        <translation>les recrues augmentent sans limite avec les reproducteurs; il n’y a donc pas d’équilibre</translation>
    </message>
    <message>
        <source>the lengths of {} are outside the study&apos;s years</source>
        <translation>les longueurs de {} sont hors des années de l’étude</translation>
    </message>
    <message>
        <source>a number of at least 0 is needed</source>
        <translation>il faut un nombre d’au moins 0</translation>
    </message>
    <message>
        <source>{}: there can be {:,} length classes and {:,} years</source>
        <translation>{}&#xa0;: il peut y avoir {:,} classes de longueur et {:,} années</translation>
    </message>
    <message>
        <source>{} has the role that it had before: {}.</source>
        <translation>{} a le même rôle qu&apos;avant : {}.</translation>
    </message>
    <message>
        <source>{} keeps its timing of {:g}; these files would give {:g}.</source>
        <translation>{} garde son moment de {:g}; ces fichiers donneraient {:g}.</translation>
    </message>
    <message>
        <source>input</source>
        <translation>fichier d’entrée</translation>
    </message>
    <message>
        <source>the file of starting numbers, &apos;{}&apos;, is not in its folder; put it there, or choose both files</source>
        <translation>le fichier des effectifs initiaux, «&#xa0;{}&#xa0;», n’est pas dans son dossier; placez-le là, ou choisissez les deux fichiers</translation>
    </message>
    <message>
        <source>{} holds AGEPRO&apos;s starting numbers; choose its .INP file too</source>
        <translation>{} contient les effectifs initiaux d’AGEPRO; choisissez aussi son fichier .INP</translation>
    </message>
    <message>
        <source>{} is AGEPRO&apos;s input, and goes with its file of starting numbers alone</source>
        <translation>{} est un fichier d’entrée d’AGEPRO, et ne va qu’avec son fichier d’effectifs initiaux</translation>
    </message>
    <message>
        <source>The starting numbers are from {}, though the input names &apos;{}&apos;.</source>
        <translation>Les effectifs initiaux viennent de {}, bien que le fichier d’entrée nomme «&#xa0;{}&#xa0;».</translation>
    </message>
    <message>
        <source>Not read, since {} does not need them: {}.</source>
        <translation>Non lus, car {} n’en a pas besoin&#xa0;: {}.</translation>
    </message>
    <message>
        <source>a catch of {} t</source>
        <translation>des captures de {} t</translation>
    </message>
    <message>
        <source>landings of {} t</source>
        <translation>des débarquements de {} t</translation>
    </message>
    <message>
        <source>AGEPRO&apos;s harvests, by fleet. In all, {}.</source>
        <translation>Les prélèvements d’AGEPRO, par flottille. Au total, {}.</translation>
    </message>
    <message>
        <source>[REBUILD] was not used: its target is the year&apos;s mean biomass, which is not worked out. So the harvests are those of [HARVEST], and not those of AGEPRO&apos;s report.</source>
        <translation>[REBUILD] n’a pas servi&#xa0;: sa cible est la biomasse moyenne de l’année, qui n’est pas calculée. Les prélèvements sont donc ceux de [HARVEST], et non ceux du rapport d’AGEPRO.</translation>
    </message>
    <message>
        <source>[REBUILD]: the harvests are those of [HARVEST], since Frebuild is {}.</source>
        <translation>[REBUILD]&#xa0;: les prélèvements sont ceux de [HARVEST], car Frebuild est {}.</translation>
    </message>
    <message>
        <source>[REBUILD]: as in AGEPRO&apos;s report, each F from {} to {} is Frebuild, {:.3g}. That gave a {:g}% chance of {} t or more in {}, when the study was made.</source>
        <translation>[REBUILD]&#xa0;: comme dans le rapport d’AGEPRO, chaque F de {} à {} est Frebuild, soit {:.3g}. À la création de l’étude, cela donnait une probabilité de {:g}&#xa0;% d’atteindre {} t ou plus en {}.</translation>
    </message>
    <message>
        <source>[PSTAR] was not used: [HARVEST] gives an F for {}, and not a quota.</source>
        <translation>[PSTAR] n’a pas servi&#xa0;: [HARVEST] donne un F pour {}, et non un quota.</translation>
    </message>
    <message>
        <source>{} t at {:g}%</source>
        <translation>{} t à {:g}&#xa0;%</translation>
    </message>
    <message>
        <source>[PSTAR]: when the study was made, the quota of {} for each chance of an F above {:g} was {}. As in AGEPRO&apos;s report, the procedure takes the last.</source>
        <translation>[PSTAR]&#xa0;: à la création de l’étude, le quota de {} pour chaque probabilité d’un F supérieur à {:g} était de {}. Comme dans le rapport d’AGEPRO, la procédure prend le dernier.</translation>
    </message>
    <message>
        <source>Harvests as given</source>
        <translation>Prélèvements donnés</translation>
    </message>
    <message>
        <source>F or catch = m × that given for the fleet and year</source>
        <translation>F ou captures = m × la valeur donnée pour la flottille et l’année</translation>
    </message>
    <message>
        <source>Multiple of the given harvests</source>
        <translation>Multiple des prélèvements donnés</translation>
    </message>
    <message>
        <source>Every F and every catch that is given is multiplied by this.</source>
        <translation>Chaque F et chaque capture donnés sont multipliés par cette valeur.</translation>
    </message>
    <message>
        <source>its harvests are set out beforehand, so it gives no advice</source>
        <translation>ses prélèvements sont fixés d’avance; elle ne donne donc pas d’avis</translation>
    </message>
    <message>
        <source>The real mean length was {:.3g}, where this growth curve gives {:.3g}, so simulated lengths will not follow on from the real ones.</source>
        <translation>La longueur moyenne réelle était de {:.3g}, là où cette courbe de croissance donne {:.3g}; les longueurs simulées ne prolongeront donc pas les longueurs réelles.</translation>
    </message>
    <message>
        <source>the length of first capture, {:g}, must be less than Linf, {:g}</source>
        <translation>la longueur de première capture, {:g}, doit être inférieure à Linf, {:g}</translation>
    </message>
    <message>
        <source>no fish of {} is as long as Lc, {:g}; are the lengths in the same unit?</source>
        <translation>aucun poisson de {} n’atteint Lc, {:g}; les longueurs sont-elles dans la même unité?</translation>
    </message>
    <message>
        <source>{} is derived, so a model cannot have a typed value of it</source>
        <translation>{} est dérivé; un modèle ne peut donc pas en avoir une valeur saisie</translation>
    </message>
    <message>
        <source>{}: the study has no {} of {} to replace</source>
        <translation>{} : l’étude n’a pas de valeur de {} à remplacer en {}</translation>
    </message>
    <message>
        <source>{}, as before</source>
        <translation>{}, comme avant</translation>
    </message>
    <message>
        <source>{}; derived as {}</source>
        <translation>{}; dérivé comme {}</translation>
    </message>
    <message>
        <source>was {}, and is now {}</source>
        <translation>était {}, et est maintenant {}</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Inchangés</translation>
    </message>
    <message>
        <source>{} is OUTSIDE {} to {}</source>
        <translation>{} est HORS de l&apos;intervalle de {} à {}</translation>
    </message>
    <message>
        <source>{} is within {} to {}</source>
        <translation>{} est dans l&apos;intervalle de {} à {}</translation>
    </message>
    <message>
        <source>Catch soon</source>
        <translation>Captures à court terme</translation>
    </message>
    <message>
        <source>Catch later</source>
        <translation>Captures à long terme</translation>
    </message>
    <message>
        <source>The stock</source>
        <translation>Le stock</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risque</translation>
    </message>
    <message>
        <source>Ups and downs</source>
        <translation>Hauts et bas</translation>
    </message>
    <message>
        <source>Against the old {}% intervals</source>
        <translation>Par rapport aux anciens intervalles à {} %</translation>
    </message>
    <message>
        <source>Verdicts on the reference set</source>
        <translation>Verdicts sur l&apos;ensemble de référence</translation>
    </message>
    <message>
        <source>{}, by sex</source>
        <translation>{}, par sexe</translation>
    </message>
    <message>
        <source>the study&apos;s biomass is in {}, and theirs is in {}</source>
        <translation>la biomasse de l&apos;étude est en {}, et la leur en {}</translation>
    </message>
    <message>
        <source>the study counts its spawners in {}, and these files in {}</source>
        <translation>l&apos;étude compte ses reproducteurs en {}, et ces fichiers en {}</translation>
    </message>
    <message>
        <source>catches</source>
        <translation>captures</translation>
    </message>
    <message>
        <source>recruits</source>
        <translation>recrues</translation>
    </message>
    <message>
        <source>their {} are about {:.3g} times the study&apos;s in the same years, so they are in another unit, or of another stock</source>
        <translation>leurs {} valent environ {:.3g} fois celles de l&apos;étude pour les mêmes années; elles sont donc dans une autre unité, ou d&apos;un autre stock</translation>
    </message>
    <message>
        <source>their history ends in {}, and the study&apos;s already reaches {}</source>
        <translation>leur historique se termine en {}, et celui de l&apos;étude atteint déjà {}</translation>
    </message>
    <message>
        <source>their history starts in {}, after the study&apos;s ends; give the whole series</source>
        <translation>leur historique commence en {}, après la fin de celui de l&apos;étude; fournissez la série entière</translation>
    </message>
    <message>
        <source>they have the ages {}, and the study has {}. For another stock, or other ages, make a new study</source>
        <translation>ils ont les âges {}, et l&apos;étude a {}. Pour un autre stock ou d&apos;autres âges, créez une nouvelle étude</translation>
    </message>
    <message>
        <source>the new files</source>
        <translation>les nouveaux fichiers</translation>
    </message>
    <message>
        <source>The new catch</source>
        <translation>La nouvelle capture</translation>
    </message>
    <message>
        <source>the study&apos;s</source>
        <translation>la série de l&apos;étude</translation>
    </message>
    <message>
        <source>Is this the same stock?</source>
        <translation>S&apos;agit-il du même stock?</translation>
    </message>
    <message>
        <source>{} is about {:.3g} times what it was in the same years. Indicators allow for that; a typed catchability, or a rule on the index&apos;s own values, does not.</source>
        <translation>{} vaut environ {:.3g} fois sa valeur antérieure pour les mêmes années. Les indicateurs en tiennent compte, mais pas une capturabilité saisie ni une règle fondée sur les valeurs mêmes de l&apos;indice.</translation>
    </message>
    <message>
        <source>The new {}</source>
        <translation>Le nouvel indice {}</translation>
    </message>
    <message>
        <source>The files&apos; {} was taken to be {}.</source>
        <translation>L&apos;indice {} des fichiers a été pris pour {}.</translation>
    </message>
    <message>
        <source>Not projected, so that the rules read what they did: {}.</source>
        <translation>Non projetés, afin que les règles lisent les mêmes indices qu&apos;avant : {}.</translation>
    </message>
    <message>
        <source>The files have no running series for {}. It keeps its old values and settings.</source>
        <translation>Les fichiers n&apos;ont aucune série en cours pour {}. Ses anciennes valeurs et ses réglages sont gardés.</translation>
    </message>
    <message>
        <source>it has a history of its own, which these files do not extend</source>
        <translation>il a son propre historique, que ces fichiers ne prolongent pas</translation>
    </message>
    <message>
        <source>{} keeps its own tables, which have gained no year: {}.</source>
        <translation>{} garde ses propres tableaux, qui n&apos;ont gagné aucune année : {}.</translation>
    </message>
    <message>
        <source>it is a variant of {}</source>
        <translation>c&apos;est une variante de {}</translation>
    </message>
    <message>
        <source>These follow the new {}: {}.</source>
        <translation>Ces modèles suivent le nouveau {} : {}.</translation>
    </message>
    <message>
        <source>The set {} has no model left, and is removed.</source>
        <translation>L&apos;ensemble {} n&apos;a plus de modèle, et il est supprimé.</translation>
    </message>
    <message>
        <source>The set {} now has only {}.</source>
        <translation>L&apos;ensemble {} ne contient plus que {}.</translation>
    </message>
    <message>
        <source>Updated with data to {}.</source>
        <translation>Mise à jour avec les données jusqu&apos;en {}.</translation>
    </message>
    <message>
        <source>Models left out by an update: {}.</source>
        <translation>Modèles exclus par une mise à jour : {}.</translation>
    </message>
    <message>
        <source>The study has no record of an import, so {} is made afresh from the files. It keeps only its recorded edits, implementation error, age samples and poor recruitment.</source>
        <translation>L&apos;étude ne garde aucune trace d&apos;une importation; {} est donc refait à partir des fichiers. Il ne garde que ses modifications consignées, son erreur de mise en œuvre, ses échantillons d&apos;âges et son faible recrutement.</translation>
    </message>
    <message>
        <source>The files replace your edits of the observations, in the years they cover.</source>
        <translation>Les fichiers remplacent vos modifications des observations, pour les années qu&apos;ils couvrent.</translation>
    </message>
    <message>
        <source>The files average F over ages {}. The study keeps ages {}.</source>
        <translation>Les fichiers font la moyenne de F sur les âges {}. L&apos;étude garde les âges {}.</translation>
    </message>
    <message>
        <source>an AGEPRO input has no history to extend; import the new one as a new study</source>
        <translation>un fichier AGEPRO n&apos;a pas d&apos;historique à prolonger; importez le nouveau comme nouvelle étude</translation>
    </message>
    <message>
        <source>these files cannot update the study</source>
        <translation>ces fichiers ne peuvent pas mettre l&apos;étude à jour</translation>
    </message>
    <message>
        <source>they end in {}, as the study does, and revise nothing</source>
        <translation>ils se terminent en {}, comme l&apos;étude, et ne révisent rien</translation>
    </message>
    <message>
        <source>The files add no year, so they were taken as a revised assessment.</source>
        <translation>Les fichiers n&apos;ajoutent aucune année; ils ont donc été pris pour une évaluation révisée.</translation>
    </message>
    <message>
        <source>the study does not fit these files</source>
        <translation>l&apos;étude ne convient pas à ces fichiers</translation>
    </message>
    <message>
        <source>{} is left out of the updated study: {}.</source>
        <translation>{} est exclu de l&apos;étude mise à jour : {}.</translation>
    </message>
    <message>
        <source>{}: the new history was refitted to your settings.</source>
        <translation>{} : le nouvel historique a été réajusté à vos réglages.</translation>
    </message>
    <message>
        <source>{}: your {} curve was fitted again.</source>
        <translation>{} : votre courbe {} a été ajustée de nouveau.</translation>
    </message>
    <message>
        <source>{}: these settings of yours are kept, with any years that they name: {}.</source>
        <translation>{} : vos réglages suivants sont gardés, avec les années qu&apos;ils nomment : {}.</translation>
    </message>
    <message>
        <source>{}: these edits were of the old data, and the new files replace them: {}.</source>
        <translation>{} : ces modifications portaient sur les anciennes données, et les nouveaux fichiers les remplacent : {}.</translation>
    </message>
    <message>
        <source>kept through an update</source>
        <translation>gardé lors d&apos;une mise à jour</translation>
    </message>
    <message>
        <source>The years of {} move from {} to {}.</source>
        <translation>Les années de {} passent de {} à {}.</translation>
    </message>
    <message>
        <source>The objective &apos;{}&apos; keeps its date, {:g}, which is now past.</source>
        <translation>L&apos;objectif « {} » garde sa date, {:g}, qui est maintenant passée.</translation>
    </message>
    <message>
        <source>Now past, and so switched off: {}.</source>
        <translation>Maintenant passés, et donc désactivés : {}.</translation>
    </message>
    <message>
        <source>The initial cut now falls in {}. Switch it off if it has been made.</source>
        <translation>La réduction initiale tombe maintenant en {}. Désactivez-la si elle a déjà été faite.</translation>
    </message>
    <message>
        <source>The next TAC stays due in {:g}.</source>
        <translation>Le prochain TAC reste prévu pour {:g}.</translation>
    </message>
    <message>
        <source>The projection is now of {}.</source>
        <translation>La projection porte maintenant sur {}.</translation>
    </message>
    <message>
        <source>The fixed TAC of {}, {}, gives way to that year&apos;s real catch.</source>
        <translation>Le TAC fixé pour {}, {}, cède la place à la capture réelle de cette année-là.</translation>
    </message>
    <message>
        <source>No TAC is fixed now. If that of {} is settled, enter it in Study settings.</source>
        <translation>Plus aucun TAC n&apos;est fixé. Si celui de {} est arrêté, saisissez-le dans les réglages de l&apos;étude.</translation>
    </message>
    <message>
        <source>entry</source>
        <translation>entrée</translation>
    </message>
    <message>
        <source>its variant &apos;{}&apos;</source>
        <translation>sa variante «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>the bases of {} go round in a circle</source>
        <translation>les modèles de base de {} forment une boucle</translation>
    </message>
    <message>
        <source>the amount must be from {:g} to {:g}, not {:g}</source>
        <translation>la valeur doit être comprise entre {:g} et {:g}, et non {:g}</translation>
    </message>
    <message>
        <source>it already has a run of poor recruitment</source>
        <translation>il comporte déjà une série de faibles recrutements</translation>
    </message>
    <message>
        <source>it has no past recruits to take the lowest of</source>
        <translation>il n’a pas de recrutements passés dont prendre le plus faible</translation>
    </message>
    <message>
        <source>its weights already have a factor that varies at random</source>
        <translation>ses poids ont déjà un facteur qui varie au hasard</translation>
    </message>
    <message>
        <source>the study has no index</source>
        <translation>l’étude n’a aucun indice</translation>
    </message>
    <message>
        <source>M higher or lower</source>
        <translation>M plus élevée ou plus faible</translation>
    </message>
    <message>
        <source>M × {}</source>
        <translation>M × {}</translation>
    </message>
    <message>
        <source>Natural mortality is multiplied in all years. The past numbers are worked out again from the same catch at age, and the stock-recruit curve follows them.</source>
        <translation>La mortalité naturelle est multipliée pour toutes les années. Les effectifs passés sont recalculés à partir des mêmes captures selon l’âge, et la courbe stock-recrutement les suit.</translation>
    </message>
    <message>
        <source>Lower steepness</source>
        <translation>Pente à l’origine plus faible</translation>
    </message>
    <message>
        <source>resilience at low stock × {}</source>
        <translation>résilience d’un stock faible × {}</translation>
    </message>
    <message>
        <source>A small stock gives this share of its surplus of recruits, and the unfished stock stays as it is. At 0.5, a Beverton-Holt steepness of 0.8 becomes 0.68.</source>
        <translation>Un petit stock produit cette part de son surplus de recrues, et le stock non exploité reste le même. À 0,5, une pente de Beverton-Holt de 0,8 devient 0,68.</translation>
    </message>
    <message>
        <source>A run of poor recruitment</source>
        <translation>Une série de faibles recrutements</translation>
    </message>
    <message>
        <source>poor recruitment for {} yr</source>
        <translation>faible recrutement pendant {} an(s)</translation>
    </message>
    <message>
        <source>For this many years, recruitment is at most the lowest of the past.</source>
        <translation>Pendant ce nombre d’années, le recrutement ne dépasse pas le plus faible du passé.</translation>
    </message>
    <message>
        <source>A smaller start</source>
        <translation>Un stock de départ plus petit</translation>
    </message>
    <message>
        <source>a start {}% smaller</source>
        <translation>un stock de départ réduit de {}&#xa0;%</translation>
    </message>
    <message>
        <source>Fewer fish survive into the first projected year than the history says.</source>
        <translation>Moins de poissons survivent jusqu’à la première année projetée que ne l’indique l’historique.</translation>
    </message>
    <message>
        <source>Falling weights</source>
        <translation>Poids en baisse</translation>
    </message>
    <message>
        <source>weights falling by {}%</source>
        <translation>poids en baisse de {}&#xa0;%</translation>
    </message>
    <message>
        <source>Weight at every age falls steadily for ten years, and then stays there.</source>
        <translation>Le poids à chaque âge diminue régulièrement pendant dix ans, puis reste stable.</translation>
    </message>
    <message>
        <source>Catchability creep</source>
        <translation>Dérive de la capturabilité</translation>
    </message>
    <message>
        <source>catchability up {}% a year</source>
        <translation>capturabilité en hausse de {}&#xa0;% par an</translation>
    </message>
    <message>
        <source>Every index finds a little more of the same stock each year.</source>
        <translation>Chaque indice trouve chaque année un peu plus du même stock.</translation>
    </message>
    <message>
        <source>A hyperstable index</source>
        <translation>Un indice hyperstable</translation>
    </message>
    <message>
        <source>index to the power {}</source>
        <translation>indice à la puissance {}</translation>
    </message>
    <message>
        <source>From the last past year on, every index moves less than the stock does. At 0.5, a stock that falls to a quarter halves the index.</source>
        <translation>À partir de la dernière année passée, chaque indice varie moins que le stock. À 0,5, l’indice diminue de moitié quand le stock tombe au quart.</translation>
    </message>
    <message>
        <source>A noisier index</source>
        <translation>Un indice plus bruité</translation>
    </message>
    <message>
        <source>index error × {}</source>
        <translation>erreur de l’indice × {}</translation>
    </message>
    <message>
        <source>The standard deviation of every index&apos;s error is multiplied.</source>
        <translation>L’écart-type de l’erreur de chaque indice est multiplié.</translation>
    </message>
    <message>
        <source>A missed survey</source>
        <translation>Un relevé manqué</translation>
    </message>
    <message>
        <source>survey results missed: {}</source>
        <translation>résultats de relevé manqués&#xa0;: {}</translation>
    </message>
    <message>
        <source>From the second projected year, this many results of every index are lost.</source>
        <translation>À partir de la deuxième année projetée, ce nombre de résultats de chaque indice est perdu.</translation>
    </message>
    <message>
        <source>Overcatch</source>
        <translation>Dépassement du TAC</translation>
    </message>
    <message>
        <source>catch {}% higher</source>
        <translation>captures plus élevées de {}&#xa0;%</translation>
    </message>
    <message>
        <source>The fleets take this much more for the same TAC, every year.</source>
        <translation>Chaque année, les flottilles capturent ce surplus pour un même TAC.</translation>
    </message>
    <message>
        <source>A biased assessment</source>
        <translation>Une évaluation biaisée</translation>
    </message>
    <message>
        <source>assessment {}% too high</source>
        <translation>évaluation trop élevée de {}&#xa0;%</translation>
    </message>
    <message>
        <source>The shortcut estimator finds the stock this much larger than it is.</source>
        <translation>L’estimateur par raccourci surestime le stock dans cette proportion.</translation>
    </message>
    <message>
        <source>Future M higher or lower</source>
        <translation>M future plus élevée ou plus faible</translation>
    </message>
    <message>
        <source>future M × {}</source>
        <translation>M future × {}</translation>
    </message>
    <message>
        <source>Natural mortality is multiplied in the projected years alone.</source>
        <translation>La mortalité naturelle est multipliée pour les seules années projetées.</translation>
    </message>
    <message>
        <source>Future recruitment higher or lower</source>
        <translation>Recrutement futur plus élevé ou plus faible</translation>
    </message>
    <message>
        <source>future recruitment × {}</source>
        <translation>recrutement futur × {}</translation>
    </message>
    <message>
        <source>The stock-recruit curve is multiplied at every size of the stock.</source>
        <translation>La courbe stock-recrutement est multipliée pour toute taille du stock.</translation>
    </message>
    <message>
        <source>test</source>
        <translation>test</translation>
    </message>
    <message>
        <source>its stock cannot replace itself even without fishing</source>
        <translation>son stock ne peut se renouveler, même sans pêche</translation>
    </message>
    <message>
        <source>its recruitment has no curve that could be less steep</source>
        <translation>son recrutement n’a pas de courbe dont la pente pourrait être réduite</translation>
    </message>
    <message>
        <source>9 futures in 10, under {}</source>
        <translation>9 avenirs sur 10, avec {}</translation>
    </message>
    <message>
        <source>No fishing</source>
        <translation>Sans pêche</translation>
    </message>
    <message>
        <source>A poor future, 1 in 20</source>
        <translation>Un mauvais avenir, 1 sur 20</translation>
    </message>
    <message>
        <source>Thick lines are the middle future of each year; any one future is rougher. Dots are the table&apos;s figures, for the shaded years.</source>
        <translation>Les lignes épaisses sont l’avenir médian de chaque année; un avenir donné est plus irrégulier. Les points sont les chiffres du tableau, pour les années ombrées.</translation>
    </message>
    <message>
        <source>The options</source>
        <translation>Les options</translation>
    </message>
    <message>
        <source>No fishing, for comparison</source>
        <translation>Sans pêche, pour comparer</translation>
    </message>
    <message>
        <source>Likewise in each year to {}.</source>
        <translation>De même chaque année jusqu’en {}.</translation>
    </message>
    <message>
        <source>at worst, in {}</source>
        <translation>au pire, en {}</translation>
    </message>
    <message>
        <source>risk</source>
        <translation>risque</translation>
    </message>
    <message>
        <source>steadiness</source>
        <translation>stabilité</translation>
    </message>
    <message>
        <source>catch</source>
        <translation>captures</translation>
    </message>
    <message>
        <source>fishing rate</source>
        <translation>taux de pêche</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>stock</translation>
    </message>
    <message>
        <source>the figure for the stock</source>
        <translation>le chiffre du stock</translation>
    </message>
    <message>
        <source>which fail what must be met, and on what</source>
        <translation>celles qui échouent sur ce qui est à respecter, et sur quoi</translation>
    </message>
    <message>
        <source>which miss an objective, and on what</source>
        <translation>celles qui manquent un objectif, et lequel</translation>
    </message>
    <message>
        <source>If the stock is not as assumed</source>
        <translation>Si le stock n’est pas tel que supposé</translation>
    </message>
    <message>
        <source>The tests could not be run: {}.</source>
        <translation>Les tests n’ont pas pu être exécutés&#xa0;: {}.</translation>
    </message>
    <message>
        <source>{} (adjusted)</source>
        <translation>{} (ajustée)</translation>
    </message>
    <message>
        <source>{} (changed by tuning)</source>
        <translation>{} (modifiée par réglage)</translation>
    </message>
    <message>
        <source>{} (changed)</source>
        <translation>{} (modifiée)</translation>
    </message>
    <message>
        <source>{} with {}.</source>
        <translation>{} avec {}.</translation>
    </message>
    <message>
        <source>No index at age tells of the fish aged {} in {}; the VPA holds them near the selectivity or the numbers of the years before.</source>
        <translation>Aucun indice à l’âge ne renseigne sur les poissons d’âge {} en {}; l’APV les maintient près de la sélectivité ou des effectifs des années précédentes.</translation>
    </message>
    <message>
        <source>Spawning biomass here differs from {} by up to {:.1%}.</source>
        <translation>La biomasse reproductrice calculée ici s’écarte de {} d’au plus {:.1%}.</translation>
    </message>
    <message>
        <source> They were not used.</source>
        <translation> Ils n’ont pas été utilisés.</translation>
    </message>
    <message>
        <source>MSY lies at the edge of collapse under this stock-recruit curve, so it is no safe target.</source>
        <translation>Avec cette courbe stock-recrutement, le RMD se situe au bord de l’effondrement; ce n’est donc pas une cible sûre.</translation>
    </message>
    <message>
        <source>The VPA has a retrospective pattern: Mohn&apos;s ρ for spawning biomass is {:.2f}.</source>
        <translation>L’APV présente un patron rétrospectif&#xa0;: le ρ de Mohn de la biomasse reproductrice est de {:.2f}.</translation>
    </message>
    <message>
        <source>Share of years below the lowest past SSB</source>
        <translation>Part des années sous la BSR minimale passée</translation>
    </message>
    <message>
        <source>Rarely below the lowest past SSB</source>
        <translation>Rarement sous la BSR minimale passée</translation>
    </message>
    <message>
        <source>At least 80% of the recent catch</source>
        <translation>Au moins 80&#xa0;% des captures récentes</translation>
    </message>
    <message>
        <source>The TAC follows the index, and falls steeply below half its recent level.</source>
        <translation>Le TAC suit l’indice et chute fortement quand celui-ci passe sous la moitié de son niveau récent.</translation>
    </message>
    <message>
        <source>The recent catch, every year.</source>
        <translation>Les captures récentes, chaque année.</translation>
    </message>
    <message>
        <source>For comparison.</source>
        <translation>À titre de comparaison.</translation>
    </message>
    <message>
        <source>The lowest spawning biomass of the history stands in for a limit.</source>
        <translation>La plus faible biomasse reproductrice de l’historique tient lieu de limite.</translation>
    </message>
    <message>
        <source>Catch numbers × weight is about {:,g} times {}, as if the numbers were in {}. They were multiplied by {:,g}.</source>
        <translation>Le produit captures en nombre × poids vaut environ {:,g} fois {}, comme si les nombres étaient en {}. Ils ont été multipliés par {:,g}.</translation>
    </message>
    <message>
        <source>Catch numbers × weight is typically {:.3g} times {}. Discards or other units could explain it; the study&apos;s catches are numbers × weight.</source>
        <translation>Le produit captures en nombre × poids vaut en général {:.3g} fois {}. Des rejets ou d’autres unités pourraient l’expliquer; les captures de l’étude sont le produit nombre × poids.</translation>
    </message>
    <message>
        <source>Spawning biomass is in the file&apos;s unit of fecundity: maturity is set so that, times stock weight, it gives the fecundity.</source>
        <translation>La biomasse reproductrice est dans l’unité de fécondité du fichier&#xa0;: la maturité est fixée de sorte que, multipliée par le poids du stock, elle donne la fécondité.</translation>
    </message>
    <message>
        <source>Stock weight is raised to the fecundity where that is larger, which overstates total biomass.</source>
        <translation>Le poids du stock est porté à la fécondité lorsque celle-ci est plus grande, ce qui surestime la biomasse totale.</translation>
    </message>
    <message>
        <source>Dead discards are merged into the catch.</source>
        <translation>Les rejets morts sont intégrés aux captures.</translation>
    </message>
    <message>
        <source>The {} fleets are merged into one.</source>
        <translation>Les {} flottilles sont fusionnées en une seule.</translation>
    </message>
    <message>
        <source>{} was not read; add it by name to use it.</source>
        <translation>Le fichier {} n’a pas été lu; ajoutez-le par son nom pour l’utiliser.</translation>
    </message>
    <message>
        <source>Maturity is a fish&apos;s spawning output divided by its stock weight, so spawning biomass is in the assessment&apos;s own unit, which may be eggs.</source>
        <translation>La maturité est la production reproductrice d’un poisson divisée par son poids du stock; la biomasse reproductrice est donc dans l’unité de l’évaluation, qui peut être un nombre d’œufs.</translation>
    </message>
    <message>
        <source>maturity from AGE_SELEX Fecund</source>
        <translation>maturité d’après AGE_SELEX Fecund</translation>
    </message>
    <message>
        <source>The fish change sex (hermaphroditism), so the two sexes are merged into one.</source>
        <translation>Les poissons changent de sexe (hermaphrodisme); les deux sexes sont donc fusionnés.</translation>
    </message>
    <message>
        <source>Females are {:.1%} of past recruits, but will be half of future ones.</source>
        <translation>Les femelles forment {:.1%} des recrues passées, mais formeront la moitié des recrues futures.</translation>
    </message>
    <message>
        <source>Stock weight is raised to the spawning output of a fish where that is larger than its weight at the start of the year, which overstates total biomass.</source>
        <translation>Le poids du stock est porté à la production reproductrice d’un poisson lorsque celle-ci dépasse son poids en début d’année, ce qui surestime la biomasse totale.</translation>
    </message>
    <message>
        <source>The surveys&apos; own weights at age are left out.</source>
        <translation>Les poids à l’âge propres aux relevés sont omis.</translation>
    </message>
    <message>
        <source>The selectivity of {} changes with time; the last year&apos;s is used.</source>
        <translation>La sélectivité de {} varie dans le temps; celle de la dernière année est utilisée.</translation>
    </message>
    <message>
        <source>F0.1</source>
        <translation>F0,1</translation>
    </message>
    <message>
        <source>dynamic B0</source>
        <translation>B0 dynamique</translation>
    </message>
    <message>
        <source>every option</source>
        <translation>toutes les options</translation>
    </message>
    <message>
        <source>Missing an objective that is wanted: {}.</source>
        <translation>Un objectif souhaité est manqué par&#xa0;: {}.</translation>
    </message>
    <message>
        <source>every test</source>
        <translation>tous les tests</translation>
    </message>
    <message>
        <source>Each test supposes that the stock is not as assumed, and asks for what must be met.</source>
        <translation>Chaque test imagine un stock autre que supposé, et exige ce qui est à respecter.</translation>
    </message>
    <message>
        <source>Each test supposes that the stock is not as assumed, and asks for every objective.</source>
        <translation>Chaque test imagine un stock autre que supposé, et exige tous les objectifs.</translation>
    </message>
    <message>
        <source>Every option passes every test.</source>
        <translation>Toutes les options réussissent tous les tests.</translation>
    </message>
    <message>
        <source>Every option fails under {}.</source>
        <translation>Toutes les options échouent sous {}.</translation>
    </message>
    <message>
        <source>{} also fails under {}.</source>
        <translation>{} échoue aussi sous {}.</translation>
    </message>
    <message>
        <source>{} fails under {}.</source>
        <translation>{} échoue sous {}.</translation>
    </message>
    <message>
        <source>{} is too close to call under {}.</source>
        <translation>{} a un résultat indécis sous {}.</translation>
    </message>
    <message>
        <source>{} passes every test.</source>
        <translation>{} réussit tous les tests.</translation>
    </message>
    <message>
        <source>Some other results are too close to call.</source>
        <translation>D’autres résultats sont indécis.</translation>
    </message>
    <message>
        <source>so that {} is {}</source>
        <translation>pour que {} soit de {}</translation>
    </message>
    <message>
        <source>for the highest catch at which {} is clearly {}</source>
        <translation>pour les captures les plus élevées où {} est nettement {}</translation>
    </message>
    <message>
        <source>{option} was tuned {aim}, by setting “{parameter}” to {value}.</source>
        <translation>L’option {option} a été réglée {aim}, en fixant «&#xa0;{parameter}&#xa0;» à {value}.</translation>
    </message>
    <message>
        <source>The rule or the study has been changed since, so that may no longer hold.</source>
        <translation>La règle ou l’étude a été modifiée depuis; cela pourrait ne plus être vrai.</translation>
    </message>
    <message>
        <source>That was on other models than those of these results.</source>
        <translation>C’était sur d’autres modèles que ceux de ces résultats.</translation>
    </message>
    <message>
        <source>That was on other simulated futures, so the figure here may differ.</source>
        <translation>C’était sur d’autres avenirs simulés; le chiffre peut donc différer ici.</translation>
    </message>
    <message>
        <source>No tuning is recorded. The study does not record how a value was chosen if it was typed, or loaded from a sweep or a search.</source>
        <translation>Aucun réglage n’est consigné. L’étude ne consigne pas comment une valeur a été choisie si elle a été saisie, ou chargée depuis un balayage ou une recherche.</translation>
    </message>
    <message>
        <source>No tuning is recorded for {}.</source>
        <translation>Aucun réglage n’est consigné pour {}.</translation>
    </message>
    <message>
        <source>Running the tests of robustness and checking the models…</source>
        <translation>Tests de robustesse et vérification des modèles en cours…</translation>
    </message>
    <message>
        <source>Assumed natural mortality</source>
        <translation>Mortalité naturelle supposée</translation>
    </message>
    <message>
        <source>As a multiple of the base model&apos;s. The assessment keeps to it under every variant of that model. Off means 1.</source>
        <translation>En multiple de celle du modèle de base. L’évaluation s’y tient sous toutes les variantes de ce modèle. Désactivé signifie 1.</translation>
    </message>
    <message>
        <source>Error at each age</source>
        <translation>Erreur à chaque âge</translation>
    </message>
    <message>
        <source>Of the sampled numbers at age, in the catch and each survey. Off means 0.2.</source>
        <translation>Celle des nombres échantillonnés selon l’âge, dans les captures et chaque relevé. Désactivé signifie 0,2.</translation>
    </message>
    <message>
        <source>Years of data</source>
        <translation>Années de données</translation>
    </message>
    <message>
        <source>The assessment fits at most this many of the latest years. Off means 60.</source>
        <translation>L’évaluation ajuste au plus ce nombre d’années récentes. Désactivé signifie 60.</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>2 is Schaefer&apos;s model, 1 is Fox&apos;s, and any other is Pella and Tomlinson&apos;s. Off means the shape that has the base model&apos;s BMSY / B0.</source>
        <translation>2 est le modèle de Schaefer, 1 celui de Fox, et toute autre valeur celui de Pella et Tomlinson. Désactivé signifie la forme qui a le BRMD / B0 du modèle de base.</translation>
    </message>
    <message>
        <source>Process error</source>
        <translation>Erreur de processus</translation>
    </message>
    <message>
        <source>How far the stock may stray from the model in a year. Off means 0.15.</source>
        <translation>De combien le stock peut s’écarter du modèle en un an. Désactivé signifie 0,15.</translation>
    </message>
    <message>
        <source>Prior for the harvest rate at MSY</source>
        <translation>A priori du taux d’exploitation au RMD</translation>
    </message>
    <message>
        <source>Its median. Off means the share that the base model&apos;s FMSY takes.</source>
        <translation>Sa médiane. Désactivé signifie la part que prélève le FRMD du modèle de base.</translation>
    </message>
    <message>
        <source>Prior for the first year&apos;s stock</source>
        <translation>A priori du stock de la première année</translation>
    </message>
    <message>
        <source>Its median, as a share of the unfished stock. Off means the base model&apos;s.</source>
        <translation>Sa médiane, en part du stock non exploité. Désactivé signifie celle du modèle de base.</translation>
    </message>
    <message>
        <source>Doubt in those priors</source>
        <translation>Incertitude de ces a priori</translation>
    </message>
    <message>
        <source>The larger this is, the more the data decide. Off means 0.5.</source>
        <translation>Plus elle est grande, plus les données décident. Désactivé signifie 0,5.</translation>
    </message>
    <message>
        <source>a worker process ended in the middle of the run; if memory ran out, use fewer workers</source>
        <translation>un processus de calcul s’est arrêté en cours d’exécution; si la mémoire a manqué, utilisez moins de processus</translation>
    </message>
    <message>
        <source>the production model needs BMSY and FMSY above zero, which &apos;{}&apos; lacks</source>
        <translation>le modèle de production exige des valeurs de BMSY et de FMSY supérieures à zéro, ce qui n’est pas le cas de « {} »</translation>
    </message>
</context>
</TS>
